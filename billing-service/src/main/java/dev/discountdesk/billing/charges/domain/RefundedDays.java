package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.Period;

/** What a refund that names no charge is matched by. */
public record RefundedDays(ServiceKey service, ChargeKind kind, Cycle cycle, Period days) {
    /** When more charges than these were for the days, the refund is refused without a look at each. */
    public static final int MAX_CANDIDATES = 10;

    static RefundedDays of(NewCharge refund, Cycle cycle) {
        return new RefundedDays(
                refund.serviceKey(), requireNonNull(refund.kind()), cycle, requireNonNull(refund.days()));
    }
}
