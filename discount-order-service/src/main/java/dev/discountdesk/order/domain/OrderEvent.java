package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.order.Violation;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an order's history.
 *
 * @param revision the revision that it gave the order
 * @param content what the order held, for the events of callers
 * @param violations what was found, for the events of verdicts
 */
public record OrderEvent(
        UUID orderId,
        int revision,
        Kind kind,
        Stamp stamp,
        int submission,
        @Nullable OrderContent content,
        @Nullable List<Violation> violations) {
    public enum Kind {
        CREATED,
        EDITED,
        SUBMITTED,
        VALIDATED,
        INVALIDATED
    }
}
