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

    default String valueLabel() {
        if (percent() != null) {
            return percent() + "%";
        }
        return amount() == null ? "" : amount() + " " + currency();
    }
}
