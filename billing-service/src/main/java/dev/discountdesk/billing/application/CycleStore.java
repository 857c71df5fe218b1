package dev.discountdesk.billing.application;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.billing.domain.CycleEvent;
import dev.discountdesk.billing.persistence.BillCycleRepository;
import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.outbox.Outbox;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** Changes a stored cycle through one of its verbs, and publishes the event that the verb gives. */
@Singleton
class CycleStore {
    private final Database database;
    private final Outbox outbox;
    private final BillCycleRepository repository;
    private final Clock clock;

    CycleStore(Database database, Outbox outbox, BillCycleRepository repository, Clock clock) {
        this.database = database;
        this.outbox = outbox;
        this.repository = repository;
        this.clock = clock;
    }

    Uni<Optional<BillCycle>> find(UUID id) {
        return database.read(() -> repository.findById(id)).map(Optional::ofNullable);
    }

    Uni<BillCycle> get(UUID id) {
        return find(id).map(found -> found.orElseThrow(BillCycleException::notFound));
    }

    Uni<BillCycle> change(UUID id, Function<BillCycle, Optional<CycleEvent>> verb) {
        return outbox.transaction(() -> repository
                .lockCalendar()
                .chain(() -> repository.lockAlone(id))
                .onItem()
                .ifNull()
                .failWith(BillCycleException::notFound)
                .call(cycle -> publish(cycle, verb.apply(cycle))));
    }

    /** Stores a cycle that only the fence knew. Gives false if it is back already, or another cycle has its days. */
    Uni<Boolean> takeBack(FenceRow row) {
        Instant now = clock.instant();
        BillCycle cycle = BillCycle.lost(row, now);
        Optional<CycleEvent> event = cycle.follow(row, now);
        return outbox.transaction(() -> repository
                .lockCalendar()
                .chain(() -> row.lifted()
                        ? repository.findById(row.id())
                        : repository
                                .findById(row.id())
                                .onItem()
                                .ifNull()
                                .switchTo(() -> repository.firstOverlapping(new GroupDays(row.group(), row.period()))))
                .chain(inTheWay -> inTheWay != null
                        ? Uni.createFrom().item(false)
                        : repository
                                .raiseRevisionTo(row.revision())
                                .chain(() -> repository.persist(cycle))
                                .call(() -> publish(cycle, event))
                                .replaceWith(true)));
    }

    private Uni<Void> publish(BillCycle cycle, Optional<CycleEvent> event) {
        return outbox.insertStatement(event.stream()
                        .map(happened -> Event.of(
                                Topics.BILL_CYCLES, cycle.id(), happened.type(), clock.instant(), CycleView.of(cycle)))
                        .toList())
                .run();
    }
}
