package dev.discountdesk.console.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

public record Order(
        String id,
        String clientId,
        @Nullable String reference,
        @Nullable String reason,
        @Nullable String confirmTo,
        List<Item> items,
        String state,
        int submission,
        @Nullable Instant submittedAt,
        @Nullable Instant decidedAt,
        List<Violation> violations,
        @Nullable String importId,
        @Nullable String orderedBy,
        boolean callerIsAuthor,
        int revision,
        boolean awaitingApproval,
        @Nullable String approvedBy,
        @Nullable String declinedBy,
        @Nullable String declineReason,
        @Nullable String reverses,
        @Nullable String reversedBy,
        boolean withdrawn,
        Map<String, Link> links) {

    public record Item(
            @Nullable String action,
            String service,
            String type,
            @JsonUnwrapped Terms terms,
            LocalDate from,
            @Nullable LocalDate to,
            @Nullable String discountId,
            @Nullable LocalDate discountTo,
            @Nullable String toService,
            @Nullable LocalDate resumeOn)
            implements Change, Valued, Dated {

        /** Whether it could change what is billed for those days. A credit that lasts may pay any later bill. */
        public boolean couldChange(LocalDate first, LocalDate last) {
            return touches(first, last)
                    || (terms.unit() == Unit.UNTIL_USED && !from.isAfter(last))
                    || (resumeOn != null && !resumeOn.isAfter(last));
        }
    }

    public record Link(String href, String method) {}

    /** One entry of the history, with the items or violations of that moment. */
    public record Event(
            String event,
            Instant at,
            @Nullable String by,
            @Nullable String declineReason,
            @Nullable String withdrawReason,
            List<Item> items,
            List<Violation> violations) {}

    /** The reference, less the id that a reversal's ends in. */
    public @Nullable String title() {
        return reference == null || reverses == null ? reference : reference.replace(" of " + reverses, "");
    }

    /** Names the version that was read, for a move that must not act on another. */
    public String etag() {
        return "\"" + revision + "\"";
    }

    /** Whether it was refused for a discount on billed days, which a credit can make up for. */
    public boolean missesBilledDays() {
        return IntStream.range(0, items.size())
                .filter(index -> items.get(index).adds()
                        && !items.get(index).terms().unit().isCredit())
                .anyMatch(index -> violationsOfItem(index).stream().anyMatch(Violation::concernsBilledDays));
    }

    public boolean awaitsVerdict() {
        return state.equals("DRAFT") && submittedAt != null;
    }

    /** The state as the pages name it, which tells apart what an order waits for, and what became of it. */
    public String standing() {
        if (withdrawn) {
            return "WITHDRAWN";
        }
        if (awaitsVerdict()) {
            return "WAITING";
        }
        if (awaitingApproval) {
            return "AWAITS_APPROVAL";
        }
        return reversedBy != null ? "REVERSED" : state;
    }

    public boolean allows(String move) {
        return links.containsKey(move);
    }

    public List<Violation> violationsOfItem(int index) {
        return violations.stream()
                .filter(violation -> violation.itemIndex().equals(Optional.of(index)))
                .toList();
    }

    public List<Violation> violationsOfTheWhole() {
        return violations.stream()
                .filter(violation -> violation.itemIndex().isEmpty())
                .toList();
    }
}
