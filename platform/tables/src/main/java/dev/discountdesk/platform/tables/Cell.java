package dev.discountdesk.platform.tables;

import java.math.BigDecimal;

/** What a file holds in one place, before its column gives it a meaning. */
sealed interface Cell {
    /** The cell as a person sees it, or as near as matters. */
    String text();

    default boolean isBlank() {
        return text().isEmpty();
    }

    static Cell blank() {
        return Text.BLANK;
    }

    static Cell typed(String raw) {
        String text = Texts.clean(raw);
        return text.isEmpty() ? blank() : new Text(text);
    }

    record Text(String text) implements Cell {
        private static final Text BLANK = new Text("");
    }

    /** A workbook's number. The value of a percentage is the one shown: 15 for 15%. */
    record Numeric(String text, BigDecimal value, boolean percentage) implements Cell {}

    /** A workbook's date, written {@code YYYY-MM-DD}, with its time of day unless that is midnight. */
    record Day(String text) implements Cell {}

    /** A formula that was saved without its result. */
    record Uncalculated(String text) implements Cell {}
}
