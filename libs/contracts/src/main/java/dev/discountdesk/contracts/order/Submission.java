package dev.discountdesk.contracts.order;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Per;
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
 */
public record Submission(
        UUID orderId,
        UUID submissionId,
        int submission,
        ClientId clientId,
        List<OrderItem> items,
        @Nullable Instant submittedAt,
        @Nullable String approvedBy) {
    public static final String EVENT_TYPE = "DiscountOrderSubmitted";

    public Submission {
        requireNonNull(orderId, "orderId is missing");
        requireNonNull(submissionId, "submissionId is missing");
        requireNonNull(clientId, "clientId is missing");
        items = List.copyOf(items);
    }

    public Submission(UUID orderId, UUID submissionId, int submission, ClientId clientId, List<OrderItem> items) {
        this(orderId, submissionId, submission, clientId, items, null, null);
    }

    /** The lowest of the {@link Formats} whose readers understand this submission. */
    public int format() {
        return approvedBy != null || items.stream().anyMatch(Submission::needsSecondFormat)
                ? Formats.SECOND
                : Formats.FIRST;
    }

    private static boolean needsSecondFormat(OrderItem item) {
        return (item instanceof OrderItem.End end && end.discountId() != null)
                || (item instanceof OrderItem.Add add
                        && add.value() instanceof FixedAmount fixed
                        && fixed.per() != Per.CYCLE);
    }
}
