package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Ways to save a clean CSV file that suit clients and orders alike. */
public enum FileForm {
    UTF_16LE_WITHOUT_A_MARK,
    UTF_16BE_WITH_A_MARK_AND_TABS,
    WINDOWS_1252_WITH_A_SEP_LINE,
    BARE_CARRIAGE_RETURNS,
    A_TITLE_AND_BLANK_ROWS,
    PADDED_CELLS_AND_AN_EXTRA_COLUMN,
    A_WORKBOOK_OF_TEXTS;

    public byte[] save(String csv) {
        return switch (this) {
            case UTF_16LE_WITHOUT_A_MARK -> csv.getBytes(UTF_16LE);
            case UTF_16BE_WITH_A_MARK_AND_TABS -> ("\uFEFF" + delimited(csv, "\t")).getBytes(UTF_16BE);
            case WINDOWS_1252_WITH_A_SEP_LINE ->
                ("sep=;\r\n" + delimited(csv, ";")).getBytes(Charset.forName("windows-1252"));
            case BARE_CARRIAGE_RETURNS -> csv.strip().replace('\n', '\r').getBytes(UTF_8);
            case A_TITLE_AND_BLANK_ROWS -> ("Spring offers, 2027\n\n" + csv.replace("\n", "\n,,\n\n")).getBytes(UTF_8);
            case PADDED_CELLS_AND_AN_EXTRA_COLUMN ->
                ("\u3000" + delimited(csv, "\u00A0 ; \u2009").replace("\n", " ;Note\n")).getBytes(UTF_8);
            case A_WORKBOOK_OF_TEXTS -> Workbooks.ofTexts(csv);
        };
    }

    /** The worked files quote a cell only for a comma that a space follows. */
    private static String delimited(String csv, String delimiter) {
        return csv.replace("\"", "").replaceAll(",(?! )", delimiter);
    }
}
