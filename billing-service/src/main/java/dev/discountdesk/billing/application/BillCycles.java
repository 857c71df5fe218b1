package dev.discountdesk.billing.application;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.billing.domain.CycleFilter;
import dev.discountdesk.billing.domain.OffScheduleException;
import dev.discountdesk.billing.persistence.BillCycleRepository;
import dev.discountdesk.billing.persistence.ScheduleTable;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;

/** Records, voids and finds bill cycles. */
@Singleton
public class BillCycles {
    public record Recorded(BillCycle cycle, boolean isNew) {}

    private final Database database;
    private final BillCycleRepository repository;
    private final ScheduleTable schedules;
    private final CycleStore store;
    private final FenceSync fence;

    private final Clock clock;

    BillCycles(
            Database database,
            BillCycleRepository repository,
            ScheduleTable schedules,
            CycleStore store,
            FenceSync fence,
            Clock clock) {
        this.database = database;
        this.repository = repository;
        this.schedules = schedules;
        this.store = store;
        this.fence = fence;

        this.clock = clock;
    }

    /** Stores the cycle as LOCKING, and locks it once the fence has its row. {@link FenceSweep} does that after an outage. */
    public Uni<Recorded> record(GroupDays days, Caller caller) {
        return database.transaction(() -> repository
                        .lockCalendar()
                        .chain(() -> repository.firstOverlapping(days))
                        .call(other -> other != null && other.period().equals(days.period())
                                ? Uni.createFrom().voidItem()
                                : requireOnSchedule(days))
                        .chain(other -> other == null
                                ? add(days, caller)
                                : Uni.createFrom().item(repeat(other, days))))
                .chain(recorded -> recorded.cycle().state() == BillCycle.State.LOCKING
                        ? lock(recorded, days)
                        : Uni.createFrom().item(recorded));
    }

    /**
     * Locks a cycle that charges have come for, and records it first if its schedule has it. It does nothing if the cycle
     * has been voided, or its days taken, since the caller looked.
     */
    public Uni<Void> lockForCharges(GroupDays days, Caller caller) {
        return database.transaction(() -> repository
                        .lockCalendar()
                        .chain(() -> repository.firstOverlapping(days))
                        .onItem()
                        .ifNull()
                        .switchTo(() -> addIfScheduled(days, caller)))
                .chain(cycle -> cycle == null || cycle.isFenceConfirmed()
                        ? Uni.createFrom().voidItem()
                        : fence.send(cycle).replaceWithVoid())
                // A lost cycle was in the way, and is back.
                .onFailure(BillCycleException.class)
                .recoverWithNull();
    }

    /** The void stands once it is stored. Orders into its days wait until its row is lifted, now or by the sweep. */
    public Uni<BillCycle> makeVoid(UUID id, String reason, Caller caller) {
        return store.change(id, cycle -> cycle.makeVoid(new BillCycle.Voiding(clock.instant(), caller.name(), reason)))
                .chain(this::sendIfPossible);
    }

    public Uni<BillCycle> get(UUID id) {
        return store.get(id);
    }

    public Uni<Page<BillCycle>> list(CycleFilter filter, PageRequest<BillCycleRepository.Key> page) {
        return database.search(() -> repository.page(filter, page));
    }

    private Uni<?> requireOnSchedule(GroupDays days) {
        return schedules
                .find(days.group())
                .invoke(schedule -> schedule.flatMap(found -> found.insteadOf(days.period()))
                        .ifPresent(scheduled -> {
                            throw new OffScheduleException(days, scheduled);
                        }));
    }

    private Uni<BillCycle> addIfScheduled(GroupDays days, Caller caller) {
        return schedules
                .find(days.group())
                .chain(schedule ->
                        schedule.flatMap(found -> found.cycleOn(days.period().from()))
                                        .equals(Optional.of(days.period()))
                                ? repository.wasVoided(days).map(wasVoided -> !wasVoided)
                                : Uni.createFrom().item(false))
                .chain(isWanted -> isWanted
                        ? add(days, caller).map(Recorded::cycle)
                        : Uni.createFrom().nullItem());
    }

    private Uni<Recorded> add(GroupDays days, Caller caller) {
        return repository
                .nextRevision()
                .chain(revision ->
                        repository.persist(new BillCycle(Ids.next(), days, revision, clock.instant(), caller.name())))
                .map(cycle -> new Recorded(cycle, true));
    }

    private Uni<Recorded> lock(Recorded recorded, GroupDays days) {
        return sendIfPossible(recorded.cycle())
                .map(cycle -> new Recorded(cycle, recorded.isNew()))
                // A lost cycle was in the way, and is back. If it has the same days, this request repeats it.
                .onFailure(BillCycleException.class)
                .recoverWithUni(overlap -> database.read(() -> repository.firstOverlapping(days))
                        .onItem()
                        .ifNull()
                        .failWith(overlap)
                        .map(other -> repeat(other, days)));
    }

    private Uni<BillCycle> sendIfPossible(BillCycle cycle) {
        return fence.send(cycle).onFailure(UnavailableException.class).recoverWithItem(cycle);
    }

    private static Recorded repeat(BillCycle other, GroupDays days) {
        if (!other.period().equals(days.period())) {
            throw BillCycleException.overlap(days.period(), other.row());
        }
        return new Recorded(other, false);
    }
}
