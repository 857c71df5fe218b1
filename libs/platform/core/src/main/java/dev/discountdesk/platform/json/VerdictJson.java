package dev.discountdesk.platform.json;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.Clocks;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

record VerdictJson(
        UUID orderId,
        UUID submissionId,
        int submission,
        ClientId clientId,
        List<Violation> violations,
        @Nullable Instant decidedAt,
        @Nullable String approvedBy,
        @Nullable List<Discount> endedDays) {
    Verdict toVerdict() {
        return Verdict.of(
                        requireNonNull(orderId, "orderId is missing"),
                        requireNonNull(submissionId, "submissionId is missing"),
                        submission,
                        requireNonNull(clientId, "clientId is missing"),
                        requireNonNull(violations, "violations is missing"),
                        decidedAt == null ? Clocks.SYSTEM.instant() : decidedAt)
                .with(approvedBy, endedDays);
    }
}
