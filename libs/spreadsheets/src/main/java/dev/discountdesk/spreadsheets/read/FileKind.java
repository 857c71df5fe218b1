package dev.discountdesk.spreadsheets.read;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;

/** What a file is, going by its first bytes. Names and content types are wrong too often. */
enum FileKind {
    WORKBOOK,
    TEXT;

    private static final int HEAD_BYTES = 8;
    private static final String ZIP = "504b0304";
    private static final Map<String, String> OTHERS_BY_SIGNATURE = Map.of(
            "d0cf11e0", "an old .xls workbook, or one that is protected by a password",
            "255044462d", "a PDF document",
            "1f8b", "a gzip archive",
            "89504e47", "a picture",
            "ffd8ff", "a picture");
    private static final int MARKUP_BYTES = 1024;
    /** Many programs export an HTML page, and name it .xls so that a spreadsheet opens it. */
    private static final Pattern HTML = Pattern.compile(
            "(?is)(?:<\\?xml[^>]*>\\s*)?<(?:!doctype html|html|head|body|table|meta|style|div)[\\s>].*|MIME-Version:.*");

    private static final Pattern JSON = Pattern.compile("(?s)(?:\\[\\s*)?\\{\\s*\".*");
    /** A byte-order mark, and the zeros of UTF-16. */
    private static final Pattern NOT_MARKUP = Pattern.compile("^[\\xEF\\xBB\\xBF\\xFE\\xFF]+|\\x00");

    static FileKind of(byte[] file) {
        if (file.length == 0) {
            throw MalformedFileException.of("EMPTY_FILE", "The file is empty.");
        }
        String head = head(file);
        OTHERS_BY_SIGNATURE.forEach((signature, kind) -> {
            if (head.startsWith(signature)) {
                throw unsupported(kind);
            }
        });
        refuseMarkup(file);
        return isZip(file) ? WORKBOOK : TEXT;
    }

    private static void refuseMarkup(byte[] file) {
        String bytes = new String(file, 0, Math.min(file.length, MARKUP_BYTES), StandardCharsets.ISO_8859_1);
        String start = NOT_MARKUP.matcher(bytes).replaceAll("").strip();
        if (HTML.matcher(start).matches()) {
            throw unsupported("an HTML page, whatever its name says");
        }
        if (start.startsWith("<?xml")) {
            throw unsupported("an XML document");
        }
        if (JSON.matcher(start).matches()) {
            throw unsupported("a JSON document");
        }
    }

    static boolean isZip(byte[] file) {
        return head(file).startsWith(ZIP);
    }

    private static String head(byte[] file) {
        return HexFormat.of().formatHex(file, 0, Math.min(file.length, HEAD_BYTES));
    }

    static MalformedFileException unsupported(String kind) {
        return MalformedFileException.of(
                "UNSUPPORTED_FILE", "The file is " + kind + ". Save the table as CSV, or as a plain .xlsx workbook.");
    }
}
