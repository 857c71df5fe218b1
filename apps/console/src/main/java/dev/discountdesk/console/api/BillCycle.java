package dev.discountdesk.console.api;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record BillCycle(
        String id,
        String group,
        LocalDate from,
        LocalDate to,
        String state,
        @Nullable String voidedBy,
        @Nullable String voidReason)
        implements Dated {

    public static final String DEFAULT_GROUP = "DEFAULT";

    public boolean locked() {
        return state.equals("LOCKED");
    }

    public boolean voided() {
        return state.equals("VOID");
    }

    public int days() {
        return Math.toIntExact(ChronoUnit.DAYS.between(from, to) + 1);
    }

    /** This cycle cut to the days on which it covers a client with that membership. */
    public Optional<BillCycle> covering(Client.Membership member) {
        LocalDate first = member.from() == null || member.from().isBefore(from) ? from : member.from();
        LocalDate last = member.to() == null || member.to().isAfter(to) ? to : member.to();
        return voided() || !group.equals(member.group()) || last.isBefore(first)
                ? Optional.empty()
                : Optional.of(new BillCycle(id, group, first, last, state, null, null));
    }
}
