package dev.discountdesk.client.domain;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a PUT or a file says of a client's bill group. Null stands for a field that it leaves out. */
public record BillGroupChoice(
        @Nullable BillGroup group, @Nullable LocalDate from) {
    public static final BillGroupChoice NONE = new BillGroupChoice(null, null);

    /** The membership that a new client starts with. */
    public GroupDays first() {
        return membershipIn(BillGroup.DEFAULT);
    }

    /** The membership that a stored client is to move to, unless this choice leaves it where it is. */
    public Optional<GroupDays> moveFrom(GroupDays latest) {
        boolean isSameGroup = group == null || group.equals(latest.group());
        boolean stays = isSameGroup && (from == null || latest.period().contains(from));
        return stays ? Optional.empty() : Optional.of(membershipIn(latest.group()));
    }

    /** Whether a client that had this membership could have got it from this choice. */
    public boolean describes(GroupDays membership) {
        return group == null
                ? membership.period().from().equals(from)
                : group.equals(membership.group())
                        && (from == null || membership.period().contains(from));
    }

    private GroupDays membershipIn(BillGroup usual) {
        return new GroupDays(requireNonNullElse(group, usual), new Period(requireNonNullElse(from, Days.FIRST), null));
    }
}
