package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.Period;
import java.util.Optional;

/** What keeps a charge from a cycle. */
public final class CycleRules {
    private CycleRules() {}

    /** For a charge in a cycle that it may not record. */
    public static Refusal notRecorded(int index, Cycle cycle) {
        String which =
                "The scheduled cycle " + cycle.period() + " of " + cycle.days().group();
        return new Refusal(
                index,
                Refusal.Reason.STARTS_OUTSIDE_CYCLE,
                cycle.state() == Cycle.State.VOIDED
                        ? which + " was voided. To bill it again, record it with POST /bill-cycles."
                        : which + " has not begun, and the one before it is not recorded. Check the charge's days.",
                null);
    }

    static Refusal outsideEveryCycle(NewCharge charge, Period days, BillGroupHistory client, ChargeCalendar calendar) {
        String detail = ChargeCalendar.inGroup(client, days)
                .map(inGroup -> "No locked or scheduled cycle of " + inGroup.group() + ", the bill group of "
                        + charge.clientId() + ", holds all of " + days + ".")
                .orElse(charge.clientId() + " is not in one bill group on all of " + days + ".");
        Optional<Period> ofFirstDay = calendar.cycleOf(client, Period.of(days.from()))
                .flatMap(cycle -> client.coveredBy(cycle.days().group(), cycle.period()).stream()
                        .filter(run -> run.contains(days.from()))
                        .findFirst());
        return Refusal.outsideCycle(
                charge.index(), days, ofFirstDay, detail + " A charge's days must lie in one cycle.");
    }
}
