package dev.discountdesk.contracts.order;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.value.ClientId;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One time that an order was handed in, and the data of {@code DiscountOrderSubmitted}. It gets exactly one verdict.
 *
 * @param submissionId random, because a counter would repeat after a restore
 * @param submission 1 for an order's first submission
 * @param submittedAt absent from previews, and from what version 1.0 sent
 * @param approvedBy who approved exactly these items, if anybody has
 * @param reference the order's, which only the verdict's event repeats. No rule reads it, so it needs no format.
 */
public record Submission(
        UUID orderId,
        UUID submissionId,
        int submission,
        ClientId clientId,
        List<OrderItem> items,
        @Nullable Instant submittedAt,
        @Nullable String approvedBy,
        @Nullable String reference) {
    public static final String EVENT_TYPE = "DiscountOrderSubmitted";

    public Submission {
        requireNonNull(orderId, "orderId is missing");
        requireNonNull(submissionId, "submissionId is missing");
        requireNonNull(clientId, "clientId is missing");
        items = List.copyOf(items);
    }

    public Submission(
            UUID orderId,
            UUID submissionId,
            int submission,
            ClientId clientId,
            List<OrderItem> items,
            @Nullable Instant submittedAt,
            @Nullable String approvedBy) {
        this(orderId, submissionId, submission, clientId, items, submittedAt, approvedBy, null);
    }

    public Submission(UUID orderId, UUID submissionId, int submission, ClientId clientId, List<OrderItem> items) {
        this(orderId, submissionId, submission, clientId, items, null, null);
    }

    /** The lowest of the {@link Formats} whose readers understand this submission. */
    public int format() {
        int format = approvedBy == null ? Formats.FIRST : Formats.SECOND;
        for (OrderItem item : items) {
            format = Math.max(format, item.format());
        }
        return format;
    }
}
