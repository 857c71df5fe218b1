package dev.discountdesk.console.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a discount, an item or an offer gives: a percentage, or an amount in a currency.
 *
 * @param per what an amount is for; a whole cycle if absent
 * @param appliesTo the kinds of charge that it comes off; the default if empty
 */
public record Terms(
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> appliesTo) {

    public static final Terms NONE = new Terms(null, null, null, null, List.of());

    public static Terms of(Unit unit, @Nullable String figure, @Nullable String currency) {
        return unit == Unit.PERCENT
                ? new Terms(figure, null, null, null, List.of())
                : new Terms(null, figure, currency, unit.per(), List.of());
    }

    public Terms applyingTo(List<String> kinds) {
        return new Terms(percent, amount, currency, per, kinds);
    }

    /** As the cells of an order file, by their headings. */
    public Map<String, @Nullable String> cells() {
        Map<String, @Nullable String> cells = new LinkedHashMap<>();
        cells.put("percent", percent);
        cells.put("amount", amount);
        cells.put("currency", currency);
        cells.put("per", per);
        cells.put("applies to", String.join(" ", appliesTo));
        return cells;
    }

    /** Such as " (usage and one-time charges)", or empty for the default. */
    public String kindsLabel() {
        return appliesTo.isEmpty()
                ? ""
                : " ("
                        + String.join(" and ", appliesTo)
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '-') + " charges)";
    }

    public Unit unit() {
        return amount == null ? Unit.PERCENT : Unit.ofPer(per);
    }

    public @Nullable String figure() {
        return amount == null ? percent : amount;
    }
}
