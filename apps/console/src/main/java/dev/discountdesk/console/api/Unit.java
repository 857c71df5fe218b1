package dev.discountdesk.console.api;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a discount's number means. */
public enum Unit {
    PERCENT(""),
    /** An amount for a whole cycle. */
    AMOUNT(""),
    MONTH(" per month"),
    ONCE(" once"),
    UNTIL_USED(" until used");

    private final String shortSuffix;

    Unit(String shortSuffix) {
        this.shortSuffix = shortSuffix;
    }

    public static Unit ofPer(@Nullable String per) {
        return Stream.of(MONTH, ONCE, UNTIL_USED)
                .filter(unit -> unit.name().equals(per))
                .findFirst()
                .orElse(AMOUNT);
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
        return this == PERCENT || this == AMOUNT ? null : name();
    }

    /** Whether it is a one-off credit, which has only one day. */
    public boolean isCredit() {
        return this == ONCE || this == UNTIL_USED;
    }

    /** Whether it can be limited to some kinds of charge. A recurring amount cannot. */
    public boolean takesKinds() {
        return this == PERCENT || isCredit();
    }

    public String shortSuffix() {
        return shortSuffix;
    }
}
