package dev.discountdesk.console.web;

import java.util.Map;
import java.util.regex.Pattern;

/** The API writes for programmers. This puts its sentences into the words of the forms. */
final class Wording {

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
    private static final Pattern ID_IN_BRACKETS =
            Pattern.compile(" \\(\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\)");
    // The import page has a control for each of these parameters.
    private static final Pattern ADVICE_ON_A_PARAMETER = Pattern.compile(
            "(?s)(\\. Pass|\\. If [a-z ]+, pass|\\. Name one, as with|, or pass) \\??(dateOrder|decimalMark|columns|encoding|sheet|hiddenRows)=.*");

    private Wording() {}

    static String plain(String sentence) {
        String named = LEADING_FIELD
                .matcher(sentence)
                .replaceFirst(field -> FIELDS.getOrDefault(field.group(), field.group()));
        return ADVICE_ON_A_PARAMETER
                .matcher(ID_IN_BRACKETS.matcher(named).replaceAll(""))
                .replaceFirst(".")
                .replace(" is before from (", " is before the first day (")
                .replace(" must lie in the years ", " must be in a year from ")
                .replace(" must be a date written YYYY-MM-DD.", " is not a day in the calendar.")
                .replace(" is required, or else amount with currency.", " or amount is missing.")
                .replace(" is required beside amount.", " is missing.");
    }
}
