package dev.discountdesk.notification.domain;

import org.jspecify.annotations.Nullable;

/** An item of an order, as the public API spells it. */
public record Item(
        @Nullable String action,
        String service,
        String type,
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        String from,
        @Nullable String to,
        @Nullable String discountId) {

    String inWords() {
        String subject = type + " on " + service;
        if ("END".equals(action)) {
            String which = discountId == null ? "" : " (discount " + discountId + ")";
            return "End " + subject + which + ": it no longer applies from " + from + " on.";
        }
        if ("ONCE".equals(per)) {
            return subject + ": a one-off credit of " + amount + " " + currency + " on " + from + ".";
        }
        return subject + ": " + valueInWords() + ", " + daysInWords(from, to) + ".";
    }

    static String daysInWords(String first, @Nullable String last) {
        return "from " + first + (last == null ? " with no end" : " to " + last);
    }

    private String valueInWords() {
        if (percent != null) {
            return percent + "% off";
        }
        return amount + " " + currency + " off per " + ("MONTH".equals(per) ? "calendar month" : "bill cycle");
    }
}
