package dev.discountdesk.order.application;

import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderEvent;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Announced within the service once verdicts have been applied and committed.
 *
 * @param orders as they now stand
 */
public record OrdersDecided(List<Outcome> outcomes, List<DiscountOrder> orders) {
    /** What one verdict did. {@code waited} runs from the submission until now. */
    public record Outcome(
            OrderEvent event,
            @Nullable UUID importId,
            Duration waited,
            @Nullable String traceparent) {}
}
