package dev.discountdesk.contracts.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Some days of a bill group's calendar, such as those on which a client belongs to the group. */
public record GroupDays(BillGroup group, Period period) implements Dated {
    /** The fewest entries that hold the same days of the same groups. */
    public static List<GroupDays> union(Collection<GroupDays> all) {
        Map<BillGroup, List<Period>> periods = all.stream()
                .collect(Collectors.groupingBy(
                        GroupDays::group, Collectors.mapping(GroupDays::period, Collectors.toList())));
        List<GroupDays> union = new ArrayList<>();
        periods.forEach((group, days) -> Period.union(days).forEach(period -> union.add(new GroupDays(group, period))));
        return union;
    }

    public Optional<GroupDays> within(Period days) {
        return period.intersection(days).map(shared -> new GroupDays(group, shared));
    }
}
