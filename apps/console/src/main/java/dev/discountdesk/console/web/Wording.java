package dev.discountdesk.console.web;

import dev.discountdesk.console.api.Discount;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The API writes for programmers. This puts its sentences into the words of the forms. */
public final class Wording {

    private static final Map<String, String> FIELDS = Map.ofEntries(
            Map.entry("from", "The first day"),
            Map.entry("to", "The last day"),
            Map.entry("percent", "The percentage"),
            Map.entry("amount", "The amount"),
            Map.entry("currency", "The currency"),
            Map.entry("months", "The number of months"),
            Map.entry("service", "The service"),
            Map.entry("toService", "The new service"),
            Map.entry("resumeOn", "The day to resume on"),
            Map.entry("type", "The discount type"),
            Map.entry("clientId", "The client id"),
            Map.entry("client", "The client id"),
            Map.entry("id", "The id"),
            Map.entry("code", "The code"),
            Map.entry("name", "The name"),
            Map.entry("email", "The email address"),
            Map.entry("confirmTo", "The address for the confirmation"),
            Map.entry("reference", "The reference"),
            Map.entry("reason", "The reason"),
            Map.entry("group", "The bill group"),
            Map.entry("billGroup", "The bill group"),
            Map.entry("billedFrom", "The first billed day"),
            Map.entry("endsFrom", "The earliest last day"),
            Map.entry("endsTo", "The latest last day"),
            Map.entry("maxCombinedPercent", "The combined limit"),
            Map.entry("maxBackdateDays", "The number of days"));

    private static final Pattern LEADING_FIELD = Pattern.compile("^[a-z]\\w*(?= (must|is|may|has|needs|cannot|\\())");
    private static final String UUID = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
    private static final Pattern ID_IN_BRACKETS = Pattern.compile(" \\(" + UUID + "\\)");
    private static final Pattern ORDER_BY_ID = Pattern.compile("\\b([Oo])rder " + UUID);
    private static final Pattern DISCOUNT_BY_ID =
            Pattern.compile("No discount (.+) with the id (" + UUID + ") is active on");

    // The import page has a control for each of these parameters.
    private static final Pattern ADVICE_ON_A_PARAMETER = Pattern.compile(
            "(?s)(\\. Pass|\\. If [^.]+, pass|\\. Name one, as with|, or pass) \\??"
                    + "(dateOrder|decimalMark|columns|encoding|sheet|hiddenRows|amountUnit|ends|times|set|fillDown)=.*");

    private Wording() {}

    /** Describes the discount that a sentence names by its id, if it is among these. */
    public static String describing(String sentence, List<Discount> discounts) {
        return DISCOUNT_BY_ID.matcher(sentence).replaceFirst(named -> {
            String description = discounts.stream()
                    .filter(discount -> discount.id().equals(named.group(2)))
                    .map(discount -> "(" + discount.fullValueLabel() + ", " + Formats.period(discount) + ")")
                    .findFirst()
                    .orElse("that this item was made for");
            return Matcher.quoteReplacement("The discount " + named.group(1) + " " + description + " is not active on");
        });
    }

    private static String withoutIds(String sentence) {
        return ORDER_BY_ID
                .matcher(ID_IN_BRACKETS.matcher(describing(sentence, List.of())).replaceAll(""))
                .replaceAll(order -> order.group(1).equals("O") ? "An order" : "an order");
    }

    static String plain(String sentence) {
        String named = LEADING_FIELD
                .matcher(sentence)
                .replaceFirst(field -> FIELDS.getOrDefault(field.group(), field.group()));
        return ADVICE_ON_A_PARAMETER
                .matcher(withoutIds(named))
                .replaceFirst(".")
                .replace(" is before from (", " is before the first day (")
                .replace(" must lie in the years ", " must be in a year from ")
                .replace(" must be a date written YYYY-MM-DD.", " is not a day in the calendar.")
                .replace(" is required, or else amount with currency.", " or amount is missing.")
                .replace(" is required beside amount.", " is missing.");
    }
}
