package dev.discountdesk.notification.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts on those orders of an import that name one address: their first ones, or those after one approval.
 *
 * @param approvalId the call that approved the import, or null for the first verdicts
 * @param awaitingApproval a part of {@code invalid}
 * @param listed as many of the orders as suit a mail, the INVALID ones first
 */
public record ImportSummary(
        UUID importId,
        @Nullable UUID approvalId,
        int pending,
        int validated,
        int invalid,
        int awaitingApproval,
        List<DecidedOrder> listed) {

    public String subject() {
        List<String> counts = new ArrayList<>();
        if (validated > 0) {
            counts.add(validated + " VALIDATED");
        }
        if (invalid > 0) {
            counts.add(invalid + " INVALID"
                    + (awaitingApproval > 0 ? " (" + awaitingApproval + " awaiting approval)" : ""));
        }
        return (approvalId == null ? "Import" : "Approved import") + " of discount orders: "
                + String.join(", ", counts);
    }

    public int unlisted() {
        return validated + invalid - listed.size();
    }
}
