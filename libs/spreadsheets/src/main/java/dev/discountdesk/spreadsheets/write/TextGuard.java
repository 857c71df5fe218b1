package dev.discountdesk.spreadsheets.write;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a text as a formula, or from taking it for an error. */
public final class TextGuard {
    private static final String ERROR =
            "#(?:N/A|NV|(?:REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|WERT|BEZUG|ZAHL)!|NAME\\?|#{3,})";
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile(ERROR);
    // Leading apostrophes count too, so that a reader can tell the one added here from the user's own.
    private static final Pattern NEEDS_GUARD = Pattern.compile("'*+(?:[=+\\-@\t\r]|" + ERROR + "\\z)");
    /** How other programs' exports keep leading zeros. */
    private static final Pattern QUOTED_DIGITS = Pattern.compile("=\"[0-9]++\"");

    private TextGuard() {}

    static String forCsv(String text) {
        boolean isPlain = text.isEmpty() || Character.isLetterOrDigit(text.charAt(0));
        return !isPlain && NEEDS_GUARD.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** A workbook's text cell is never run, so only a text that an import would change is guarded. */
    static String forWorkbook(String text) {
        return remove(text).equals(text) && !isError(text) ? text : "'" + text;
    }

    /** The text that was meant. */
    public static String remove(String cell) {
        if (cell.startsWith("'") && NEEDS_GUARD.matcher(cell).lookingAt()) {
            return cell.substring(1);
        }
        return cell.startsWith("=") && QUOTED_DIGITS.matcher(cell).matches()
                ? cell.substring(2, cell.length() - 1)
                : cell;
    }

    /** Whether a spreadsheet writes this in place of a value that it could not calculate. */
    public static boolean isError(String cell) {
        return cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).matches();
    }
}
