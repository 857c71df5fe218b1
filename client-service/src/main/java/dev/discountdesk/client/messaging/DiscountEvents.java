package dev.discountdesk.client.messaging;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.discountdesk.contracts.Topics;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.platform.json.DiscountJson;
import dev.discountdesk.platform.messaging.Event;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;

/** Spells changes to discounts for the topic {@code clients.discounts}. */
public final class DiscountEvents {
    /**
     * The discount as it now stands, under the id of the order that ended it.
     *
     * @param removed whether it has no days left; its period is then the one that it had
     */
    record EndedJson(
            @JsonUnwrapped DiscountJson discount, LocalDate endedFrom, boolean removed, UUID grantedByOrderId) {}

    private DiscountEvents() {}

    public static Event of(DiscountChange change, Instant at) {
        Discount discount = change.discount();
        if (change instanceof DiscountChange.Ended ended) {
            Optional<Discount> rest = ended.remainder();
            Discount shown = rest.orElse(discount).withOrderId(ended.orderId());
            return Event.of(
                    Topics.DISCOUNTS,
                    discount.clientId(),
                    DiscountChange.Ended.EVENT_TYPE,
                    at,
                    new EndedJson(DiscountJson.of(shown), ended.from(), rest.isEmpty(), discount.orderId()));
        }
        return Event.of(
                Topics.DISCOUNTS,
                discount.clientId(),
                DiscountChange.Granted.EVENT_TYPE,
                at,
                DiscountJson.of(discount));
    }
}
