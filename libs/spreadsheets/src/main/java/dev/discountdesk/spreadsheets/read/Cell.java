package dev.discountdesk.spreadsheets.read;

import dev.discountdesk.spreadsheets.write.TextGuard;
import java.math.BigDecimal;

/** What a file holds in one place, before its column gives it a meaning. */
sealed interface Cell {
    /** The cell as a person sees it, or as near as matters. */
    String text();

    default boolean isBlank() {
        return text().isEmpty();
    }

    /** Whether the cell's format hides some of its value: decimals, or the day of the month. */
    default boolean showsLess() {
        return false;
    }

    static Cell blank() {
        return Text.BLANK;
    }

    static Cell typed(String raw) {
        String text = Texts.strip(raw);
        if (text.isEmpty()) {
            return blank();
        }
        return TextGuard.isError(text) ? Broken.error(text) : new Text(Texts.normalized(TextGuard.remove(text)));
    }

    record Text(String text) implements Cell {
        private static final Text BLANK = new Text("");
    }

    /**
     * A workbook's number. The value of a percentage is the one shown: 15 for 15%.
     *
     * @param label what the format shows beside the digits, such as a percent or currency sign
     */
    record Numeric(String text, BigDecimal value, String label, boolean showsLess) implements Cell {}

    /** A workbook's date, written {@code YYYY-MM-DD}, with its time of day unless that is midnight. */
    record Day(String text, boolean showsLess, boolean showsTime) implements Cell {}

    /** A cell that stands where a value should. The cause reads on from the cell. */
    record Broken(String text, String cause) implements Cell {
        static Broken error(String text) {
            return new Broken(text, "is a spreadsheet's error, not a value.");
        }

        static Broken uncalculated(String formula) {
            return new Broken(
                    "=" + formula, "is a formula without a result. Open the workbook in a spreadsheet and save it.");
        }
    }
}
