package dev.discountdesk.platform.tables;

import java.util.List;

/**
 * A column that a file may have.
 *
 * @param required whether the header must name it
 * @param aliases other headings that stand for it in a file that does not use its name
 */
public record Column(String name, Kind kind, boolean required, List<String> aliases) {
    public enum Kind {
        TEXT,
        /** Read as {@code YYYY-MM-DD}. */
        DATE,
        /** Read as a plain decimal: 15 for {@code 15%}. */
        PERCENT,
        /** Read as a plain decimal. A currency sign in it must agree with the {@link #CURRENCY} column. */
        AMOUNT,
        CURRENCY
    }

    public static Column required(String name, Kind kind, String... aliases) {
        return new Column(name, kind, true, List.of(aliases));
    }

    public static Column optional(String name, Kind kind, String... aliases) {
        return new Column(name, kind, false, List.of(aliases));
    }

    boolean holdsNumbers() {
        return kind == Kind.PERCENT || kind == Kind.AMOUNT;
    }
}
