package dev.discountdesk.billing.application;

import dev.discountdesk.billing.domain.CalendarOutline;
import dev.discountdesk.billing.domain.CycleForecast;
import dev.discountdesk.billing.persistence.CalendarReads;
import dev.discountdesk.billing.persistence.ScheduleTable;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which days are billed, and which cycles are to come. */
@Singleton
public class Calendars {
    private final Database database;
    private final CalendarReads cycles;
    private final ScheduleTable schedules;
    private final FenceComparison comparison;
    private final Clock clock;

    Calendars(
            Database database, CalendarReads cycles, ScheduleTable schedules, FenceComparison comparison, Clock clock) {
        this.database = database;
        this.cycles = cycles;
        this.schedules = schedules;
        this.comparison = comparison;
        this.clock = clock;
    }

    public Uni<BillCalendar> outline(BillCalendar.Request request) {
        CalendarOutline outline = CalendarOutline.of(request.days());
        return database.read(() -> cycles.outline(outline, request.named()))
                .invoke(calendar -> compareIfMissing(request.named(), calendar));
    }

    /** For a validator of an earlier release, which joins its orders' days and so needs every cycle on them. */
    public Uni<BillCalendar> whole(BillCalendar.Request request) {
        return database.read(() -> cycles.whole(request))
                .invoke(calendar -> compareIfMissing(request.named(), calendar));
    }

    /** Knows that many recorded cycles from that day on. */
    public Uni<CycleForecast> forecast(BillGroup group, LocalDate from, int following) {
        return database.read(() -> schedules
                .find(group)
                .chain(schedule -> cycles.around(Set.of(group), from, following)
                        .map(recorded -> new CycleForecast(group, schedule.orElse(null), recorded))));
    }

    /** The first that follows the recorded ones, and starts after that day if one is given. */
    public Uni<Optional<Period>> nextCycle(BillGroup group, @Nullable LocalDate after) {
        LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
        return forecast(group, Days.LAST, 1)
                .map(forecast -> after == null ? forecast.next(today) : forecast.nextAfter(after));
    }

    /** A cycle that the fence named, and that is not live here, is one whose lift is overdue or that was lost. */
    private void compareIfMissing(Set<UUID> named, BillCalendar calendar) {
        if (!named.isEmpty()
                && !calendar.cycles().stream()
                        .map(BillCalendar.Cycle::id)
                        .collect(Collectors.toSet())
                        .containsAll(named)) {
            comparison.runSoon();
        }
    }
}
