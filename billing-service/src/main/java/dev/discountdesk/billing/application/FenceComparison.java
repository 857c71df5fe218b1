package dev.discountdesk.billing.application;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;
import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.billing.persistence.BillCycleRepository;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.WaitingForIssuer;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Compares the cycles with the fence's rows, at start and every minute, to notice a database that has gone back. It takes
 * back the cycles and voids that this service has lost, and counts what it cannot mend.
 */
@Singleton
class FenceComparison {
    private static final Logger LOG = Logger.getLogger(FenceComparison.class);
    private static final Duration INTERVAL = Duration.ofMinutes(1);
    private static final int PAGE = 1000;
    private static final UUID LOWEST_ID = new UUID(0, 0);

    /** How PostgreSQL orders UUIDs. {@link UUID#compareTo} takes their halves for signed numbers. */
    private static final Comparator<UUID> ID_ORDER = Comparator.comparing(
                    UUID::getMostSignificantBits, Long::compareUnsigned)
            .thenComparing(UUID::getLeastSignificantBits, Long::compareUnsigned);

    private final Database database;
    private final BillCycleRepository repository;
    private final FenceSync sync;
    private final CycleStore store;
    private final ClientService clientService;
    private final Clock clock;
    private final AtomicLong disagreements = new AtomicLong();
    private final AtomicBoolean isRequested = new AtomicBoolean();
    private volatile Instant due = Instant.MIN;

    FenceComparison(
            Database database,
            BillCycleRepository repository,
            FenceSync sync,
            CycleStore store,
            @RestClient ClientService clientService,
            Clock clock,
            MeterRegistry metrics) {
        this.database = database;
        this.repository = repository;
        this.sync = sync;
        this.store = store;
        this.clientService = clientService;
        this.clock = clock;
        metrics.gauge("discountdesk.calendar.behind.fence", disagreements);
    }

    /** For whoever has seen a sign that the two sides differ. */
    void runSoon() {
        isRequested.set(true);
    }

    /** Ticks often, so that a comparison that was requested or that failed need not wait out the interval. */
    @Scheduled(every = "2s", concurrentExecution = SKIP, skipExecutionIf = WaitingForIssuer.class)
    Uni<Void> compareIfDue() {
        if (!isRequested.getAndSet(false) && clock.instant().isBefore(due)) {
            return Uni.createFrom().voidItem();
        }
        // A second pass mends what the first could not yet, such as a lost cycle behind a lost void.
        return summariesAgree()
                .chain(agree -> agree
                        ? Uni.createFrom().item(0L)
                        : mendFrom(LOWEST_ID)
                                .chain(left -> left == 0 ? Uni.createFrom().item(0L) : mendFrom(LOWEST_ID))
                                .call(this::summariesAgree))
                .invoke(this::finished)
                .replaceWithVoid()
                .onFailure(UnavailableException.class)
                .recoverWithUni(() -> Uni.createFrom().voidItem().invoke(this::runSoon));
    }

    private void finished(long left) {
        due = clock.instant().plus(INTERVAL);
        if (disagreements.getAndSet(left) != left && left > 0) {
            LOG.errorf(
                    "%d cycles disagree with client-service's fence. Void those that are not intact, and record them again.",
                    left);
        }
    }

    /** Once they agree, the revision catches up with the counter, which it can be below after a restore. */
    private Uni<Boolean> summariesAgree() {
        return database.read(repository::summary)
                .chain(own -> Peer.call(ClientService.NAME, () -> clientService.compare(own))
                        .call(fence -> fence.digest() == own.digest() && fence.revision() > own.revision()
                                ? database.transaction(() -> repository.raiseRevisionTo(fence.revision()))
                                : Uni.createFrom().voidItem())
                        .map(fence -> fence.digest() == own.digest()));
    }

    /** Gives how many cycles still disagree. Rows are read first: a cycle is stored before it gets one. */
    private Uni<Long> mendFrom(UUID first) {
        return Peer.call(ClientService.NAME, () -> clientService.rows(first, PAGE))
                .chain(rows -> database.search(() -> repository.from(first, PAGE))
                        .chain(cycles -> {
                            Map<UUID, FenceRow> rowsById =
                                    rows.stream().collect(Collectors.toMap(FenceRow::id, row -> row));
                            Map<UUID, BillCycle> cyclesById =
                                    cycles.stream().collect(Collectors.toMap(BillCycle::id, cycle -> cycle));
                            // Only below the PAGE-th id of both sides together is either page sure to be whole.
                            List<UUID> ids = Stream.concat(rowsById.keySet().stream(), cyclesById.keySet().stream())
                                    .distinct()
                                    .sorted(ID_ORDER)
                                    .limit(PAGE)
                                    .toList();
                            List<UUID> differing = ids.stream()
                                    .limit(PAGE - 1)
                                    .filter(id -> !cyclesById.containsKey(id)
                                            || !cyclesById.get(id).row().equals(rowsById.get(id)))
                                    .toList();
                            return Slices.inTurn(differing, id -> mend(cyclesById.get(id), rowsById.get(id)))
                                    .map(agree -> agree.stream()
                                            .filter(Boolean.FALSE::equals)
                                            .count())
                                    .chain(left -> ids.size() < PAGE
                                            ? Uni.createFrom().item(left)
                                            : mendFrom(ids.get(PAGE - 1)).map(rest -> left + rest));
                        }));
    }

    /** Gives whether the two agree now. */
    private Uni<Boolean> mend(@Nullable BillCycle cycle, @Nullable FenceRow row) {
        if (cycle == null) {
            FenceRow lost = requireNonNull(row);
            return sync.takeBack(lost).chain(() -> store.find(lost.id())).map(Optional::isPresent);
        }
        if (row == null && cycle.state() == BillCycle.State.LOCKED) {
            // A new row would hide that the cycle went unprotected for a while.
            return sync.isIntact(cycle);
        }
        if (row == null && cycle.isBeingRecorded(FenceSync.TIMEOUT, clock.instant())) {
            return Uni.createFrom().item(true);
        }
        return sync.send(cycle)
                .replaceWith(true)
                .onFailure(BillCycleException.class)
                .recoverWithItem(false);
    }
}
