package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.order.Violation;
import java.util.List;

/** A verdict's violations, as the one value that they are stored as. */
public record Violations(List<Violation> all) {
    static final Violations NONE = new Violations(List.of());
}
