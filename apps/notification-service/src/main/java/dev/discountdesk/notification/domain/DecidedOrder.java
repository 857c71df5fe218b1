package dev.discountdesk.notification.domain;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An order as it was submitted, with the violations of that submission's verdict. Later edits do not show in it. */
public record DecidedOrder(
        UUID orderId, String clientId, @Nullable String reference, List<Item> items, List<Violation> violations) {

    public DecidedOrder {
        reference = reference == null ? null : Lines.single(reference);
    }

    public String state() {
        return errors().isEmpty() ? "VALIDATED" : "INVALID";
    }

    public String stateInWords() {
        return state() + (awaitsApproval() ? ", awaiting approval" : "");
    }

    /** Holds no free text, so that nobody can write a verdict into it. */
    public String subject() {
        return Lines.single("Discount order for " + clientId + ": " + stateInWords());
    }

    public String verdictInWords() {
        if (errors().isEmpty()) {
            return "The order is granted, and all its items are in effect.";
        }
        return awaitsApproval()
                ? "The order awaits approval. None of its items is in effect yet; once it is approved, another mail gives the verdict."
                : "The order is refused, and none of its items is in effect. It can be corrected and submitted again.";
    }

    public List<String> itemsInWords() {
        return IntStream.range(0, items.size())
                .mapToObj(index ->
                        Lines.single((index + 1) + ". " + items.get(index).inWords()))
                .toList();
    }

    public List<String> violationsInWords() {
        return violations.stream().map(Violation::inWords).map(Lines::single).toList();
    }

    private boolean awaitsApproval() {
        return !errors().isEmpty() && errors().stream().allMatch(Violation::asksForApproval);
    }

    private List<Violation> errors() {
        return violations.stream().filter(Violation::isError).toList();
    }
}
