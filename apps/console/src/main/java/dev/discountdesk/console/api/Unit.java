package dev.discountdesk.console.api;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a discount's number means. */
public enum Unit {
    PERCENT,
    /** An amount for a whole cycle. */
    AMOUNT,
    MONTH,
    ONCE;

    public static Unit ofPer(@Nullable String per) {
        return "MONTH".equals(per) ? MONTH : "ONCE".equals(per) ? ONCE : AMOUNT;
    }

    public static Unit named(String formValue) {
        return Stream.of(values())
                .filter(unit -> unit.formValue().equals(formValue))
                .findFirst()
                .orElse(PERCENT);
    }

    public String formValue() {
        return name().toLowerCase(Locale.ROOT);
    }

    public @Nullable String per() {
        return this == MONTH || this == ONCE ? name() : null;
    }

    public String shortSuffix() {
        return this == MONTH ? " per month" : this == ONCE ? " once" : "";
    }
}
