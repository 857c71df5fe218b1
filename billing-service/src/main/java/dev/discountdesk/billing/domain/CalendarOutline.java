package dev.discountdesk.billing.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.UUID;

/**
 * How a validator reads a calendar of any length. The days that it asks about are cut wherever one of its ranges starts
 * or ends. Of each piece it gets the first cycles and the last, and the days between as one {@link #STRETCH}. So the
 * first and the last cycle of every range are exact, and no billed day looks free.
 *
 * @param firstCycles how many of each piece's first cycles are given
 */
public record CalendarOutline(List<GroupDays> pieces, int firstCycles) {
    /** The id of an entry that stands for many cycles, and for the days between them. */
    public static final UUID STRETCH = new UUID(0, 0);

    private static final int CYCLES_IN_ALL = 2000;
    private static final int LEAST_FIRST_CYCLES = 24;

    public static CalendarOutline of(List<GroupDays> ranges) {
        Map<BillGroup, NavigableSet<LocalDate>> cuts = new HashMap<>();
        for (GroupDays range : ranges) {
            NavigableSet<LocalDate> ofGroup = cuts.computeIfAbsent(range.group(), group -> new TreeSet<>());
            ofGroup.add(range.period().from());
            ofGroup.add(range.period().lastDay().plusDays(1));
        }
        List<GroupDays> pieces = new ArrayList<>();
        for (GroupDays run : GroupDays.union(ranges)) {
            NavigableSet<LocalDate> ofGroup = requireNonNull(cuts.get(run.group()));
            for (LocalDate first :
                    ofGroup.subSet(run.period().from(), true, run.period().lastDay(), true)) {
                LocalDate next = requireNonNull(ofGroup.higher(first));
                pieces.add(new GroupDays(run.group(), new Period(first, next.minusDays(1))));
            }
        }
        return new CalendarOutline(pieces, Math.max(LEAST_FIRST_CYCLES, CYCLES_IN_ALL / Math.max(1, pieces.size())));
    }
}
