package dev.discountdesk.contracts.value;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * The bill groups that a client has belonged to, oldest first and without a gap. Before the first it belonged to none,
 * and the last has no end. A cycle covers the client on those of its days on which the client belongs to its group.
 */
public record BillGroupHistory(List<GroupDays> memberships) {
    public static final BillGroupHistory ALWAYS_DEFAULT = of(BillGroup.DEFAULT, Days.FIRST);

    public BillGroupHistory {
        memberships = List.copyOf(memberships);
    }

    public static BillGroupHistory of(BillGroup group, LocalDate from) {
        return new BillGroupHistory(List.of(new GroupDays(group, new Period(from, null))));
    }

    /** The earlier memberships may come in any order. */
    public static BillGroupHistory of(Collection<GroupDays> earlier, GroupDays latest) {
        List<GroupDays> memberships = new ArrayList<>(earlier);
        memberships.add(latest);
        memberships.sort(Comparator.comparing(membership -> membership.period().from()));
        return new BillGroupHistory(memberships);
    }

    public GroupDays latest() {
        return memberships.get(memberships.size() - 1);
    }

    public List<GroupDays> earlier() {
        return memberships.subList(0, memberships.size() - 1);
    }

    /** The memberships, cut to these days. */
    public List<GroupDays> within(Period days) {
        List<GroupDays> cut = new ArrayList<>(1);
        memberships.forEach(membership -> membership.within(days).ifPresent(cut::add));
        return List.copyOf(cut);
    }

    /** The unbroken runs of days on which a cycle of that group and period covers the client. */
    public List<Period> coveredBy(BillGroup group, Period cycle) {
        List<Period> runs = new ArrayList<>(1);
        for (GroupDays membership : memberships) {
            if (membership.group().equals(group)) {
                membership.period().intersection(cycle).ifPresent(runs::add);
            }
        }
        return List.copyOf(runs);
    }

    /** The history in which the days from that one on belong to the group. Earlier days keep theirs. */
    public BillGroupHistory movedTo(BillGroup group, LocalDate from) {
        List<GroupDays> kept = new ArrayList<>();
        memberships.forEach(membership ->
                membership.period().before(from).ifPresent(days -> kept.add(new GroupDays(membership.group(), days))));
        boolean isContinued =
                !kept.isEmpty() && kept.get(kept.size() - 1).group().equals(group);
        LocalDate start = isContinued ? kept.remove(kept.size() - 1).period().from() : from;
        kept.add(new GroupDays(group, new Period(start, null)));
        return new BillGroupHistory(kept);
    }

    /** The days that such a move changes, both in the group that loses them and in the one that gains them. */
    public List<GroupDays> daysChangedByMove(BillGroup group, LocalDate from) {
        Period moved = new Period(from, null);
        List<GroupDays> changed = new ArrayList<>();
        moved.before(memberships.get(0).period().from()).ifPresent(days -> changed.add(new GroupDays(group, days)));
        for (GroupDays membership : within(moved)) {
            if (!membership.group().equals(group)) {
                changed.add(membership);
                changed.add(new GroupDays(group, membership.period()));
            }
        }
        return changed;
    }
}
