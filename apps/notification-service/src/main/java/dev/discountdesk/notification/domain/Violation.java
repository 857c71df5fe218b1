package dev.discountdesk.notification.domain;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong with an order, or worth a warning, as events and the public API spell it. */
public record Violation(
        String code,
        String severity,
        String pointer,
        String detail,
        @Nullable Suggestion suggestion) {
    private static final Pattern ITEM = Pattern.compile("#/items/([0-9]{1,9})(?:/.*)?");

    /** The days that would pass. */
    public record Suggestion(String from, @Nullable String to) {}

    boolean isError() {
        return "ERROR".equals(severity);
    }

    boolean asksForApproval() {
        return "APPROVAL_REQUIRED".equals(code);
    }

    String inWords() {
        Matcher item = ITEM.matcher(pointer);
        String place = item.matches() ? "Item " + (Integer.parseInt(item.group(1)) + 1) : "The order";
        String remedy = suggestion == null
                ? ""
                : " These days would pass: " + Item.daysInWords(suggestion.from(), suggestion.to()) + ".";
        return place + (isError() ? "" : ", warning only") + " (" + code + "): " + detail + remedy;
    }
}
