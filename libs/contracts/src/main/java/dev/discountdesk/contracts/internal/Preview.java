package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The violations that each of the orders would get, in the order asked.
 *
 * @param combined a list for each order; absent unless it was asked for and could be worked out
 */
public record Preview(
        List<List<Violation>> violations, @Nullable List<List<Combined>> combined) {
    public Preview(List<List<Violation>> violations) {
        this(violations, null);
    }

    /** The most that an item's percentage and those of other types on its service take off together on one day. */
    public record Combined(String pointer, String percent) {}

    /** Orders to judge one after another: a client's later ones see the effect of its earlier ones. */
    public record Request(List<Submission> orders, @Nullable Boolean withCombined) {
        public Request(List<Submission> orders) {
            this(orders, null);
        }
    }
}
