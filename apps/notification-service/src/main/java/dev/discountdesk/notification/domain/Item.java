package dev.discountdesk.notification.domain;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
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
        @Nullable String discountId,
        @Nullable String toService,
        @Nullable String resumeOn,
        @Nullable List<String> appliesTo) {
    String inWords() {
        String subject = type + " on " + ("*".equals(service) ? "every service" : service);
        String ending = subject + (discountId == null ? "" : " (discount " + discountId + ")")
                + ": it no longer applies from " + from + " on";
        return switch (requireNonNullElse(action, "ADD")) {
            case "END" -> "End " + ending + ".";
            case "MOVE" ->
                "Move " + ending + ", and its remaining days apply" + (toService == null ? "" : " on " + toService)
                        + " from " + requireNonNullElse(resumeOn, from) + ".";
            default -> subject + ": " + valueInWords() + "." + chargesInWords();
        };
    }

    static String daysInWords(String first, @Nullable String last) {
        return "from " + first + (last == null ? " with no end" : " to " + last);
    }

    private String valueInWords() {
        if (percent != null) {
            return percent + "% off, " + daysInWords(from, to);
        }
        String money = amount + " " + currency;
        return switch (requireNonNullElse(per, "CYCLE")) {
            case "ONCE" -> "a one-off credit of " + money + " on " + from;
            case "UNTIL_USED" -> "a credit of " + money + ", from " + from + " until it is used up";
            case "MONTH" -> money + " off per calendar month, " + daysInWords(from, to);
            default -> money + " off per bill cycle, " + daysInWords(from, to);
        };
    }

    private String chargesInWords() {
        return appliesTo == null
                ? ""
                : appliesTo.stream()
                        .map(kind -> kind.toLowerCase(Locale.ROOT).replace('_', '-'))
                        .collect(Collectors.joining(" and ", " It comes off ", " charges."));
    }
}
