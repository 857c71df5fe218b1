package dev.discountdesk.spreadsheets.read;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that a file may have.
 *
 * @param required whether the header must name it
 * @param aliases other headings that stand for it, the surest first. One that a {@link Kind#PERCENT} and an {@link
 *     Kind#AMOUNT} column share stands for whichever each cell's unit says.
 * @param fallbacks headings that stand for it only where no other does
 * @param words if given, a heading stands for the column only where its first cell is such a word
 * @param subject for the start or end of a period: what a heading calls the thing whose period it is
 */
public record Column(
        String name,
        Kind kind,
        boolean required,
        List<String> aliases,
        List<String> fallbacks,
        @Nullable Pattern words,
        @Nullable Pattern subject) {
    public enum Kind {
        TEXT,
        /** A text of ASCII letters, digits and a few marks, which a spreadsheet may have taken for something else. */
        ID,
        /** A text that tells rows apart, so that one value for several rows is never advised. */
        KEY,
        /** A text that is no word for a {@link #UNIT}, though billers put those under the same heading. */
        TYPE,
        /** Read as {@code YYYY-MM-DD}. */
        DATE,
        /** A {@link #DATE} that may also be given as its last second, and that is blank for words such as "open". */
        END_DATE,
        /** Read as a plain decimal: 15 for {@code 15%}. */
        PERCENT,
        /** Read as a plain decimal. Its currency sign must agree with the {@link #CURRENCY} column, or fills it in. */
        AMOUNT,
        /** Says whether its row's value is a {@link #PERCENT} or an {@link #AMOUNT}. */
        UNIT,
        /** Times the {@link #UNIT_PRICE}, it gives the {@link #AMOUNT} in a file that has none. */
        QUANTITY,
        UNIT_PRICE,
        CURRENCY,
        /** Written by the product for people to read. It counts as ignored, with no notice and no fault. */
        REMARK
    }

    public static Column required(String name, Kind kind, String... aliases) {
        return new Column(name, kind, true, List.of(aliases), List.of(), null, null);
    }

    public static Column optional(String name, Kind kind, String... aliases) {
        return required(name, kind, aliases).asOptional();
    }

    public Column asOptional() {
        return new Column(name, kind, false, aliases, fallbacks, words, subject);
    }

    public Column withFallbacks(String... headings) {
        return new Column(name, kind, required, aliases, List.of(headings), words, subject);
    }

    public Column withWords(Pattern form) {
        return new Column(name, kind, required, aliases, fallbacks, form, subject);
    }

    public Column withSubject(Pattern names) {
        return new Column(name, kind, required, aliases, fallbacks, words, names);
    }

    boolean holdsMoney() {
        return kind == Kind.AMOUNT || kind == Kind.UNIT_PRICE;
    }

    boolean holdsNumbers() {
        return holdsMoney() || kind == Kind.PERCENT || kind == Kind.QUANTITY;
    }

    boolean holdsDates() {
        return kind == Kind.DATE || kind == Kind.END_DATE;
    }
}
