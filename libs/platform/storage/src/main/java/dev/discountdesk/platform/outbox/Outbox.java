package dev.discountdesk.platform.outbox;

import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;

/**
 * Stores events with the change that they tell of. The {@link OutboxRelay} sends them once that has committed.
 *
 * <p>Add events while holding the lock of the aggregate that they are keyed by, and they leave in order.
 */
@Singleton
public class Outbox {
    private final Database database;
    private final OutboxRelay relay;

    Outbox(Database database, OutboxRelay relay) {
        this.database = database;
        this.relay = relay;
    }

    /** A transaction that may {@link #insertStatement insert} events. Its commit wakes the relay. */
    public <T> Uni<T> transaction(Supplier<Uni<T>> work) {
        return wakingTheRelay(database.transaction(work));
    }

    /** Like a {@link #transaction} of one statement, in a third of the round trips. */
    public Uni<Void> write(Writes withEvents) {
        return wakingTheRelay(database.write(withEvents));
    }

    private <T> Uni<T> wakingTheRelay(Uni<T> commit) {
        return commit.invoke(relay::wake).onCancellation().invoke(relay::wake);
    }

    public Writes insertStatement(List<Event> events) {
        return OutboxColumns.TABLE.insertStatement(events);
    }
}
