package dev.discountdesk.console.api;

import java.math.BigDecimal;

/** What some lines in one currency add up to: before their discounts, the discounts, and after them. */
public record Sums(String currency, int lines, String amount, String discount, String net) {

    public static Sums none(String currency) {
        return new Sums(currency, 0, "0", "0", "0");
    }

    public Sums plus(Sums other) {
        return new Sums(
                currency,
                lines + other.lines,
                add(amount, other.amount),
                add(discount, other.discount),
                add(net, other.net));
    }

    private static String add(String first, String second) {
        return new BigDecimal(first).add(new BigDecimal(second)).toPlainString();
    }
}
