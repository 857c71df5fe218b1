package dev.discountdesk.console.api;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record Order(
        String id,
        String clientId,
        @Nullable String reference,
        @Nullable String reason,
        List<Item> items,
        String state,
        int submission,
        @Nullable Instant submittedAt,
        @Nullable Instant decidedAt,
        List<Violation> violations,
        Map<String, Link> links) {

    public record Item(
            @Nullable String action,
            String service,
            String type,
            @Nullable String percent,
            @Nullable String amount,
            @Nullable String currency,
            LocalDate from,
            @Nullable LocalDate to)
            implements Valued, Dated {

        public boolean ends() {
            return "END".equals(action);
        }
    }

    public record Link(String href, String method) {}

    /** One entry of the history, with the items or violations of that moment. */
    public record Event(String event, Instant at, @Nullable String by, List<Item> items, List<Violation> violations) {}

    public boolean awaitsVerdict() {
        return state.equals("DRAFT") && submittedAt != null;
    }

    /** The state, with a DRAFT that awaits its verdict told apart as WAITING. */
    public String standing() {
        return awaitsVerdict() ? "WAITING" : state;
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
