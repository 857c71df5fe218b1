package dev.discountdesk.billing.application;

import dev.discountdesk.billing.domain.BillSchedule;
import dev.discountdesk.billing.domain.CycleForecast;
import dev.discountdesk.billing.persistence.BillCycleRepository;
import dev.discountdesk.billing.persistence.CalendarReads;
import dev.discountdesk.billing.persistence.ScheduleTable;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps the groups' schedules. A change takes the calendar's lock, so no cycle is recorded under one that is gone. */
@Singleton
public class BillSchedules {
    /** A schedule, and the cycle after its group's last recorded one. That is null only at the end of the calendar. */
    public record Progress(BillSchedule schedule, @Nullable Period next) {}

    private final Database database;
    private final BillCycleRepository cycles;
    private final CalendarReads calendar;
    private final ScheduleTable schedules;
    private final Clock clock;

    BillSchedules(
            Database database,
            BillCycleRepository cycles,
            CalendarReads calendar,
            ScheduleTable schedules,
            Clock clock) {
        this.database = database;
        this.cycles = cycles;
        this.calendar = calendar;
        this.schedules = schedules;
        this.clock = clock;
    }

    /**
     * Tells whether it has replaced one.
     *
     * @param precondition is given the stored version, null for none, and may throw
     */
    public Uni<Boolean> put(BillSchedule schedule, Consumer<@Nullable Long> precondition) {
        return database.transaction(
                () -> remove(schedule.group(), precondition).call(() -> schedules.insert(schedule)));
    }

    /** Tells whether there was one. */
    public Uni<Boolean> delete(BillGroup group, Consumer<@Nullable Long> precondition) {
        return database.transaction(() -> remove(group, precondition));
    }

    public Uni<Optional<Progress>> find(BillGroup group) {
        return database.read(() -> schedules.ofGroups(Set.of(group)).chain(this::progressOf))
                .map(found -> found.stream().findFirst());
    }

    public Uni<Progress> progressOf(BillSchedule schedule) {
        return database.read(() -> progressOf(List.of(schedule))).map(found -> found.get(0));
    }

    public Uni<Page<Progress>> list(PageRequest<BillGroup> page) {
        return database.search(() -> schedules
                .page(page)
                .chain(found -> progressOf(found.items()).map(items -> new Page<>(items, found.next()))));
    }

    private Uni<Boolean> remove(BillGroup group, Consumer<@Nullable Long> precondition) {
        return cycles.lockCalendar()
                .chain(() -> schedules.find(group))
                .invoke(stored ->
                        precondition.accept(stored.map(BillSchedule::version).orElse(null)))
                .chain(() -> schedules.delete(group));
    }

    private Uni<List<Progress>> progressOf(List<BillSchedule> some) {
        LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
        return calendar.around(some.stream().map(BillSchedule::group).collect(Collectors.toSet()), Days.LAST, 1)
                .map(latest -> latest.stream().collect(Collectors.groupingBy(BillCalendar.Cycle::group)))
                .map(latest -> some.stream()
                        .map(schedule -> new Progress(
                                schedule,
                                new CycleForecast(
                                                schedule.group(),
                                                schedule,
                                                latest.getOrDefault(schedule.group(), List.of()))
                                        .next(today)
                                        .orElse(null)))
                        .toList());
    }
}
