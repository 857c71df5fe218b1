package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.domain.BillSchedule;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The recorded and the scheduled cycles around some charges, and which of them each charge lies in. */
public final class ChargeCalendar {
    private final Map<BillGroup, Timeline<Cycle>> live = new HashMap<>();
    private final Map<UUID, Cycle> liveById = new HashMap<>();
    private final Map<BillGroup, BillSchedule> schedules = new HashMap<>();
    private final Set<GroupDays> voided = new HashSet<>();
    /** The last day of each recorded cycle, void ones too. */
    private final Set<GroupDays> ends = new HashSet<>();

    public ChargeCalendar(Collection<Cycle> recorded, Collection<BillSchedule> schedules) {
        schedules.forEach(schedule -> this.schedules.put(schedule.group(), schedule));
        for (Cycle cycle : recorded) {
            ends.add(endOf(cycle));
            if (cycle.state() == Cycle.State.VOIDED) {
                voided.add(cycle.days());
            } else if (liveOn(cycle.days()).isEmpty()) {
                liveById.put(cycle.recordedId(), cycle);
                live.computeIfAbsent(cycle.days().group(), group -> new Timeline<>())
                        .add(cycle);
            }
        }
    }

    /** These days in the client's bill group, if it is in one group on all of them. */
    public static Optional<GroupDays> inGroup(BillGroupHistory client, Period days) {
        for (GroupDays membership : client.memberships()) {
            if (membership.period().contains(days.from()) && membership.period().contains(days.lastDay())) {
                return Optional.of(new GroupDays(membership.group(), days));
            }
        }
        return Optional.empty();
    }

    /** The cycle that covers the client on all of these days. */
    public Optional<Cycle> cycleOf(BillGroupHistory client, Period days) {
        return inGroup(client, days)
                .flatMap(wanted -> liveOn(wanted).or(() -> scheduledOn(wanted)))
                .filter(cycle -> cycle.holds(days));
    }

    public Optional<Cycle> withId(@Nullable UUID id) {
        return Optional.ofNullable(liveById.get(id));
    }

    /** For those of these days that no live cycle has: the days of their scheduled cycle, and the day before it. */
    public Set<GroupDays> aroundScheduled(Set<GroupDays> wanted) {
        return wanted.stream()
                .filter(days -> liveOn(days).isEmpty())
                .flatMap(days -> scheduledDays(days).stream())
                .map(cycle -> new GroupDays(
                        cycle.group(),
                        new Period(dayBefore(cycle.period()), cycle.period().to())))
                .collect(Collectors.toSet());
    }

    /**
     * Those of the wanted cycles that a charge may have recorded and locked now: one that has begun, is the first of its
     * schedule, or follows one that is recorded or is among these. So a mistyped year locks nothing.
     */
    public List<Cycle> due(Collection<Cycle> wanted, LocalDate today) {
        Set<GroupDays> recordedEnds = new HashSet<>(ends);
        List<Cycle> due = new ArrayList<>();
        for (Cycle cycle : wanted.stream()
                .sorted(Comparator.comparing((Cycle each) -> each.period().from()))
                .toList()) {
            // Another call may have recorded it since it was found to be only scheduled.
            if (cycle.state() == Cycle.State.LOCKING
                    || liveOn(cycle.days()).isPresent()
                    || (cycle.state() == Cycle.State.SCHEDULED && isNext(cycle.days(), recordedEnds, today))) {
                due.add(cycle);
                recordedEnds.add(endOf(cycle));
            }
        }
        return due;
    }

    private boolean isNext(GroupDays cycle, Set<GroupDays> recordedEnds, LocalDate today) {
        LocalDate first = cycle.period().from();
        return !first.isAfter(today)
                || Optional.ofNullable(schedules.get(cycle.group()))
                        .map(BillSchedule::from)
                        .equals(Optional.of(first))
                || recordedEnds.contains(new GroupDays(cycle.group(), Period.of(dayBefore(cycle.period()))));
    }

    private Optional<Cycle> liveOn(GroupDays days) {
        return Optional.ofNullable(live.get(days.group())).flatMap(cycles -> cycles.firstOverlapping(days.period()));
    }

    /** A schedule changes no recorded cycle, so it has none where one is in the way. */
    private Optional<Cycle> scheduledOn(GroupDays wanted) {
        return scheduledDays(wanted)
                .filter(days -> liveOn(days).isEmpty())
                .map(days -> new Cycle(null, days, voided.contains(days) ? Cycle.State.VOIDED : Cycle.State.SCHEDULED));
    }

    private Optional<GroupDays> scheduledDays(GroupDays wanted) {
        return Optional.ofNullable(schedules.get(wanted.group()))
                .flatMap(schedule -> schedule.cycleOn(wanted.period().from()))
                .map(period -> new GroupDays(wanted.group(), period));
    }

    private static GroupDays endOf(Cycle cycle) {
        return new GroupDays(cycle.days().group(), Period.of(cycle.period().lastDay()));
    }

    private static LocalDate dayBefore(Period period) {
        return period.from().equals(Days.FIRST) ? Days.FIRST : period.from().minusDays(1);
    }
}
