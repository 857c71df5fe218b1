package dev.discountdesk.console.web;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A percentage or an amount as somebody typed it: either its plain form, or why it cannot be read. */
public record TypedNumber(String plain, @Nullable String fault) {

    private static final Pattern UNGROUPED = Pattern.compile("\\d{0,20}[.,]?\\d{1,20}");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "[1-9]\\d{0,2}(?<group>[.,'\\h])\\d{3}(?:\\k<group>\\d{3}){0,5}(?:(?!\\k<group>)[.,]\\d{1,9})?");

    /** Takes {@code 15%} and {@code 12,5}. A percentage is never in the thousands, so its comma is a decimal one. */
    public static TypedNumber percent(String typed) {
        String figure = typed.replaceFirst("\\h?%$", "");
        return UNGROUPED.matcher(figure).matches() ? of(figure) : refused("Type a percentage, such as 12.5.");
    }

    /** Takes {@code 12,50}, {@code 1.234,50} and {@code 25 EUR}, and refuses what could mean two amounts. */
    public static TypedNumber amount(String typed, String currency) {
        if (typed.contains("%")) {
            return refused("This is a percentage, but an amount is chosen beside it.");
        }
        String code = Pattern.quote(currency);
        String figure = typed.replaceAll("(?i)^" + code + "\\h?|\\h?" + code + "$", "");
        if (THOUSANDS_OR_DECIMALS.matcher(figure).matches() && !(figure.contains(".") && hasThousandths(currency))) {
            String fraction =
                    new BigDecimal(of(figure).plain()).stripTrailingZeros().toPlainString();
            return refused(figure + " could mean " + figure.replaceAll("[.,]", "") + " or " + fraction
                    + ". Type it without a mark for thousands, and with the currency’s decimals.");
        }
        if (UNGROUPED.matcher(figure).matches()) {
            return of(figure);
        }
        Matcher grouped = GROUPED.matcher(figure);
        return grouped.matches()
                ? of(figure.replace(grouped.group("group"), ""))
                : refused("Type an amount, such as 12.50.");
    }

    private static boolean hasThousandths(String code) {
        return Currency.getAvailableCurrencies().stream()
                .anyMatch(currency ->
                        currency.getCurrencyCode().equalsIgnoreCase(code) && currency.getDefaultFractionDigits() >= 3);
    }

    private static TypedNumber of(String figure) {
        return new TypedNumber(new BigDecimal(figure.replace(',', '.')).toPlainString(), null);
    }

    private static TypedNumber refused(String fault) {
        return new TypedNumber("", fault);
    }
}
