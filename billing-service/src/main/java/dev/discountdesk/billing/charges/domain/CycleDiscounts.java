package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.DiscountOrder;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * The discounts of one service, as the charges of one cycle meet them.
 *
 * @param client the bill groups of the service's client
 */
record CycleDiscounts(Cycle cycle, BillGroupHistory client, List<Discount> onService) {
    /** Those that come off a charge of that kind and those days, in that order. */
    List<Discount> comingOff(ChargeKind kind, Period days) {
        List<Discount> discounts = new ArrayList<>(onService);
        discounts.removeIf(discount -> !discount.terms().comesOff(kind) || !reaches(discount, days));
        discounts.sort(DiscountOrder.RECORDED);
        return discounts;
    }

    /** A credit belongs to cycles rather than to days, so that no change of plan or suspension loses it. */
    private boolean reaches(Discount discount, Period days) {
        if (!discount.value().isOneOff()) {
            return discount.period().overlaps(days);
        }
        LocalDate day = discount.period().from();
        // A client who has left the group has no later day in this cycle, and the cycle holds no later credit still.
        return client.coveredBy(cycle.days().group(), cycle.period()).stream()
                .anyMatch(run -> discount.value().lastsUntilUsed() ? !day.isAfter(run.lastDay()) : run.contains(day));
    }
}
