package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Share;
import java.util.List;

/** A line as it is stored. Its rounded parts do not tell what it took of each day's share of an amount, so that goes with it. */
public record Entry(Line line, List<Share> shares) {
    Deductions deductions() {
        return new Deductions(line.parts(), shares);
    }
}
