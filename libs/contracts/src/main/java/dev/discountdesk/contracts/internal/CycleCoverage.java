package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Timeline;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Works out on which days some bill cycles cover a client. The validator and the fence both use it, and so agree. */
public final class CycleCoverage {
    /** An unbroken run of days on which the cycle covers the client. */
    public record CoveredDays(BillCalendar.Cycle cycle, Period period) implements Dated {}

    private final Map<BillGroup, List<BillCalendar.Cycle>> byGroup;
    private final Map<BillGroupHistory, Timeline<CoveredDays>> known = new HashMap<>();

    public CycleCoverage(Collection<BillCalendar.Cycle> cycles) {
        byGroup = cycles.stream()
                .sorted(Comparator.comparing(cycle -> cycle.period().from()))
                .collect(Collectors.groupingBy(BillCalendar.Cycle::group));
    }

    public Timeline<CoveredDays> of(BillGroupHistory client) {
        return known.computeIfAbsent(client, this::timeline);
    }

    private Timeline<CoveredDays> timeline(BillGroupHistory client) {
        Timeline<CoveredDays> timeline = new Timeline<>();
        for (GroupDays membership : client.memberships()) {
            // After a restore, a lost cycle can overlap one that was recorded since. The earlier one keeps the days.
            Optional<Period> uncovered = Optional.of(membership.period());
            for (BillCalendar.Cycle cycle : byGroup.getOrDefault(membership.group(), List.of())) {
                Optional<Period> days = uncovered.flatMap(cycle.period()::intersection);
                if (days.isPresent()) {
                    timeline.add(new CoveredDays(cycle, days.get()));
                    uncovered = membership.period().after(days.get().lastDay());
                }
            }
        }
        return timeline;
    }
}
