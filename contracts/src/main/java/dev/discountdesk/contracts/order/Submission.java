package dev.discountdesk.contracts.order;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.ClientId;
import java.util.List;
import java.util.UUID;

/**
 * One time that an order was handed in, and the data of {@code DiscountOrderSubmitted}. It gets exactly one verdict.
 *
 * @param submissionId random, because a counter would repeat after a restore
 * @param submission 1 for an order's first submission
 */
public record Submission(UUID orderId, UUID submissionId, int submission, ClientId clientId, List<OrderItem> items) {
    public static final String EVENT_TYPE = "DiscountOrderSubmitted";

    public Submission {
        requireNonNull(orderId, "orderId is missing");
        requireNonNull(submissionId, "submissionId is missing");
        requireNonNull(clientId, "clientId is missing");
        items = List.copyOf(items);
    }
}
