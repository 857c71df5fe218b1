package dev.discountdesk.platform.outbox;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.discountdesk.platform.async.CoalescingTask;
import dev.discountdesk.platform.async.Reply;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.messaging.Publisher;
import dev.discountdesk.platform.outbox.SentRows.Sent;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Moves the outbox to Kafka, oldest first, under a lock that admits one replica at a time. It always starts from the
 * lowest row that is left, so a row that commits late is not passed over. A row is deleted once Kafka has confirmed it.
 */
@Singleton
public class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int MAX_ROWS = 1000;
    private static final int MAX_BYTES = 4 << 20;
    /** How long a drain keeps its transaction open for the brokers. */
    private static final Duration CONFIRMATION_TIMEOUT = Duration.ofSeconds(4);
    /** While a partition is stalled, most drains have a row for it, and must not each wait the whole timeout. */
    private static final Duration CONFIRMATION_TIMEOUT_WHILE_STALLED = Duration.ofMillis(100);

    /**
     * It reads from a snapshot taken before it got the lock, so {@code for update} is there to skip the rows that another
     * replica deleted meanwhile. A deletion that a crash undoes only sends events again, so the commit need not wait
     * for the disk.
     */
    private static final String LOCK_AND_READ = """
            with oldest as (
                select id, sum(octet_length(data)) over (order by id) - octet_length(data) as bytes_before
                from outbox
                where (select true from pg_advisory_xact_lock(hashtextextended('outbox', 0)),
                                        set_config('synchronous_commit', 'off', true))
                  and topic || ' ' || key not in (select unnest($3::text[]))
                order by id limit $1)
            select id, %s from outbox
            where id = any(array(select id from oldest where bytes_before < $2::bigint))
            order by id for update
            """.formatted(OutboxColumns.TABLE.selectList());

    /** After a restore of the database, an id that was confirmed late may belong to another event. */
    private static final String DELETE = """
            delete from outbox
            where id = any($1::int8[]) and (event_id in (select unnest($2::uuid[]))) is true
            """;

    private record OutboxRow(long id, Event event) {}

    private final Database database;
    private final Publisher publisher;
    private final Vertx vertx;
    private final Clock clock;
    private final Duration pause;
    private final CoalescingTask draining = new CoalescingTask("send the outbox to Kafka", this::drain);
    private final SentRows sent = new SentRows();
    private final AtomicLong depth = new AtomicLong();
    private volatile Instant flowingSince;

    OutboxRelay(
            Database database,
            Publisher publisher,
            Vertx vertx,
            Clock clock,
            @ConfigProperty(name = "discount-desk.outbox-pause") Duration pause,
            MeterRegistry metrics) {
        this.database = database;
        this.publisher = publisher;
        this.vertx = vertx;
        this.clock = clock;
        this.pause = pause;
        flowingSince = clock.instant();
        metrics.gauge("discountdesk.outbox.depth", depth);
    }

    public void wake() {
        draining.wake();
    }

    /** The last time at which an event could not be sent, or the time of the start. */
    public Instant flowingSince() {
        return flowingSince;
    }

    /** Picks up what a crashed replica or a failed drain left behind. */
    @Scheduled(every = "1s", concurrentExecution = SKIP)
    Uni<Void> poll() {
        return database.read(() -> Sql.one("select count(*) from outbox", Row::number))
                .invoke(rows -> {
                    depth.set(rows);
                    if (rows > 0) {
                        wake();
                    }
                })
                .replaceWithVoid()
                .onFailure(UnavailableException.class)
                .recoverWithNull();
    }

    private Uni<?> drain() {
        if (sent.isFull()) {
            flowingSince = clock.instant();
            return Uni.createFrom().voidItem();
        }
        Set<String> waitingKeys = sent.waitingKeys();
        boolean wasStalled = !sent.unconfirmed().isEmpty();
        Duration timeout = wasStalled ? CONFIRMATION_TIMEOUT_WHILE_STALLED : CONFIRMATION_TIMEOUT;
        return database.transaction(() -> Sql.list(
                                LOCK_AND_READ,
                                OutboxRelay::read,
                                MAX_ROWS,
                                (long) MAX_BYTES,
                                Sql.texts(waitingKeys, key -> key))
                        .call(rows -> send(rows, timeout))
                        .call(this::deleteConfirmed))
                .invoke(() -> reportUnsent(wasStalled))
                .onFailure()
                .invoke(() -> flowingSince = clock.instant())
                // A key that waits no longer may have more rows.
                .call(rows ->
                        prepareNextDrain(isBacklog(rows) || !sent.waitingKeys().containsAll(waitingKeys)));
    }

    /** Completes when Kafka has answered for every row, or at the timeout. */
    private Uni<Void> send(List<OutboxRow> rows, Duration timeout) {
        if (rows.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        List<CompletableFuture<Void>> confirmations =
                publisher.publishEach(rows.stream().map(OutboxRow::event).toList());
        for (int index = 0; index < rows.size(); index++) {
            sent.add(Sent.of(rows.get(index).id(), rows.get(index).event(), confirmations.get(index)));
        }
        return Uni.createFrom().emitter(emitter -> {
            Reply<Void> reply = new Reply<>(emitter);
            long timer = vertx.setTimer(timeout.toMillis(), unused -> reply.complete(null));
            emitter.onTermination(() -> vertx.cancelTimer(timer));
            Uni.createFrom()
                    .completionStage(CompletableFuture.allOf(confirmations.toArray(CompletableFuture<?>[]::new)))
                    .subscribe()
                    .with(reply::complete, failure -> reply.complete(null));
        });
    }

    /** If the transaction fails after this, the rows are sent again. */
    private Uni<?> deleteConfirmed() {
        List<Sent> confirmed = sent.confirmed();
        sent.forget(confirmed);
        return confirmed.isEmpty()
                ? Uni.createFrom().voidItem()
                : Sql.update(
                        DELETE,
                        confirmed.stream().map(Sent::id).toArray(Long[]::new),
                        Sql.uuids(confirmed, Sent::eventId));
    }

    private void reportUnsent(boolean wasStalled) {
        sent.forgetFailed().ifPresent(failure -> {
            throw new UnavailableException("Kafka did not take the events: " + failure, failure);
        });
        int unconfirmed = sent.unconfirmed().size();
        if (unconfirmed > 0) {
            flowingSince = clock.instant();
            if (!wasStalled) {
                LOG.warnf("Kafka has not confirmed %d events yet. The later events of their keys wait.", unconfirmed);
            }
        }
    }

    private static boolean isBacklog(List<OutboxRow> rows) {
        return rows.size() == MAX_ROWS
                || rows.stream().mapToLong(row -> row.event().data().length()).sum() > MAX_BYTES / 4;
    }

    /** A backlog goes on at once. Otherwise the events that come during the pause leave together after it. */
    private Uni<Void> prepareNextDrain(boolean hasMore) {
        Uni<Void> now = Uni.createFrom().voidItem();
        if (hasMore) {
            return now.invoke(this::wake);
        }
        return pause.isZero() ? now : now.onItem().delayIt().by(pause);
    }

    private static OutboxRow read(Row row) {
        return new OutboxRow(row.number(), OutboxColumns.READER.apply(row));
    }
}
