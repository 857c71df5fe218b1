package dev.discountdesk.spreadsheets.read;

import java.util.List;

/**
 * A column that a file may have.
 *
 * @param required whether the header must name it
 * @param aliases other headings that stand for it, the surest first. One that a {@link Kind#PERCENT} and an {@link
 *     Kind#AMOUNT} column share stands for whichever each cell's unit says.
 */
public record Column(String name, Kind kind, boolean required, List<String> aliases) {
    public enum Kind {
        TEXT,
        /** A text of ASCII letters, digits and a few marks, which a spreadsheet may have taken for something else. */
        ID,
        /** Read as {@code YYYY-MM-DD}. */
        DATE,
        /** A {@link #DATE} that may also be given as its last second, and that is blank for words such as "open". */
        END_DATE,
        /** Read as a plain decimal: 15 for {@code 15%}. */
        PERCENT,
        /** Read as a plain decimal. Its currency sign must agree with the {@link #CURRENCY} column, or fills it in. */
        AMOUNT,
        CURRENCY,
        /** Written by the product for people to read. It counts as ignored, with no notice and no fault. */
        REMARK
    }

    public static Column required(String name, Kind kind, String... aliases) {
        return new Column(name, kind, true, List.of(aliases));
    }

    public static Column optional(String name, Kind kind, String... aliases) {
        return new Column(name, kind, false, List.of(aliases));
    }

    public Column asOptional() {
        return new Column(name, kind, false, aliases);
    }

    boolean holdsNumbers() {
        return kind == Kind.PERCENT || kind == Kind.AMOUNT;
    }

    boolean holdsDates() {
        return kind == Kind.DATE || kind == Kind.END_DATE;
    }
}
