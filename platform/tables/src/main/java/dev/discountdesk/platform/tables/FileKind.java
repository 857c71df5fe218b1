package dev.discountdesk.platform.tables;

import java.util.HexFormat;
import java.util.Map;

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
            "ffd8ff", "a picture",
            "3c3f786d6c", "an XML document");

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
        return isZip(file) ? WORKBOOK : TEXT;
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
