package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import java.util.List;

/** The violations that each of the orders would get, in the order asked. */
public record Preview(List<List<Violation>> violations) {
    /** Orders to judge one after another: a client's later ones see the effect of its earlier ones. */
    public record Request(List<Submission> orders) {}
}
