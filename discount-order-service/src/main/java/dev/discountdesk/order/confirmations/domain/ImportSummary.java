package dev.discountdesk.order.confirmations.domain;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts on the orders that an import gave one address: their first ones, or those after one approval of the import.
 *
 * @param awaitingApproval a part of {@code invalid}
 * @param listed the invalid ones first; empty while any order is pending
 */
public record ImportSummary(
        UUID importId,
        @Nullable UUID approvalId,
        int pending,
        int validated,
        int invalid,
        int awaitingApproval,
        List<Entry> listed) {

    public record Entry(
            UUID orderId,
            ClientId clientId,
            @Nullable String reference,
            List<OrderItem> items,
            List<Violation> violations) {}

    public ImportSummary listing(List<Entry> entries) {
        return new ImportSummary(importId, approvalId, pending, validated, invalid, awaitingApproval, entries);
    }

    /** An approval that is still under way may submit further orders, which count as one that is pending. */
    public ImportSummary unfinished() {
        return new ImportSummary(
                importId, approvalId, Math.max(pending, 1), validated, invalid, awaitingApproval, List.of());
    }
}
