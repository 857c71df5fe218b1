package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.Period;
import java.util.Currency;
import java.util.Optional;
import java.util.stream.Collectors;

/** What keeps a refund from its charge. */
final class RefundRules {
    private static final int MAX_RUNS_NAMED = 5;

    private RefundRules() {}

    /** For a refund that fits no charge, or several. */
    static Refusal unmatched(NewCharge refund, int found) {
        if (refund.refunds() != null) {
            return unmatched(refund, refund.clientId() + " has no charge with this id that counts.");
        }
        String which = refund.kind() + " charge on " + refund.serviceKey() + " holds " + refund.days() + ".";
        return unmatched(
                refund,
                found == 0
                        ? "No " + which
                        : "More than one " + which + " Give the id of the one that is meant as refunds.");
    }

    static Optional<Refusal> refusalOf(NewCharge refund, StandingCharge charge) {
        return mismatch(refund, charge.line()).or(() -> excess(refund, charge));
    }

    private static Optional<Refusal> mismatch(NewCharge refund, Line charge) {
        if (!refund.service().equals(charge.service()) || (refund.kind() != null && refund.kind() != charge.kind())) {
            return Optional.of(
                    unmatched(refund, "Its charge is a " + charge.kind() + " one on " + charge.service() + "."));
        }
        if (refund.lacksEnd() && charge.kind() == ChargeKind.RECURRING) {
            return Optional.of(unmatched(refund, "Its charge is RECURRING, so give both from and to, or neither."));
        }
        Currency currency = refund.size().currency();
        if (!currency.equals(charge.currency())) {
            return Optional.of(refund.refusal(
                    Refusal.Reason.CURRENCY_MISMATCH,
                    "Its charge is in " + charge.currency() + ", not " + currency + ".",
                    currency.getCurrencyCode()));
        }
        return Optional.empty();
    }

    private static Optional<Refusal> excess(NewCharge refund, StandingCharge charge) {
        if (refund.size().amount().compareTo(charge.amount().amount()) > 0) {
            return Optional.of(refund.refusal(
                    Refusal.Reason.REFUND_TOO_LARGE,
                    "Its charge has only " + charge.amount() + " left.",
                    refund.amount().toPlainString()));
        }
        if (refund.days() != null && !charge.holds(refund.days())) {
            String left = charge.days().stream()
                    .limit(MAX_RUNS_NAMED)
                    .map(Period::toString)
                    .collect(Collectors.joining(", ", "", charge.days().size() > MAX_RUNS_NAMED ? " and more" : ""));
            return Optional.of(refund.refusal(
                    Refusal.Reason.REFUND_TOO_LARGE,
                    "The refund is for " + refund.days() + ", but the days that its charge has left are " + left + ".",
                    null));
        }
        return Optional.empty();
    }

    private static Refusal unmatched(NewCharge refund, String detail) {
        return refund.refusal(Refusal.Reason.REFUND_UNMATCHED, detail, refund.refunds());
    }
}
