package dev.discountdesk.console.api;

import org.jspecify.annotations.Nullable;

/** Something that takes off a percentage, or an amount in a currency. */
public interface Valued {

    @Nullable
    String percent();

    @Nullable
    String amount();

    @Nullable
    String currency();

    /** MONTH or ONCE; CYCLE if absent. */
    @Nullable
    String per();

    /** Short enough for a bar of the timeline: "per cycle", the usual case, is left out. */
    default String valueLabel() {
        if (percent() != null) {
            return percent() + "%";
        }
        return amount() == null
                ? ""
                : amount() + " " + currency() + Unit.of(this).shortSuffix();
    }

    default String fullValueLabel() {
        return valueLabel() + (amount() != null && Unit.of(this) == Unit.AMOUNT ? " per cycle" : "");
    }
}
