package dev.discountdesk.spreadsheets.read;

/** What one workbook may cost. A few kilobytes of zip can unpack to more than any heap or any time limit. */
final class WorkbookBudget {
    static final int MAX_PARTS = 10_000;

    private static final long MIB = 1024 * 1024;
    private static final long MAX_UNPACKED = 200 * MIB;
    private static final long MAX_KEPT = 64 * MIB;
    private static final long MAX_PIECE = MIB;
    private static final long BYTES_PER_OBJECT = 64;
    private static final long MAX_ROWS = 1_200_000;

    private long unpacked;
    private long piece;
    private long kept;
    private long rows;

    static void checkDeclared(long bytes) {
        require(bytes <= MAX_UNPACKED, "A workbook may unpack to at most 200 MiB.");
    }

    void unpack(int bytes) {
        unpacked += bytes;
        piece += bytes;
        checkDeclared(unpacked);
        require(piece <= MAX_PIECE, "One row or text of a workbook may unpack to at most 1 MiB.");
    }

    /** A row has ended, and the reader lets go of it. */
    void endRow() {
        require(++rows <= MAX_ROWS, "A workbook may have at most 1,200,000 rows, blank ones and all sheets counted.");
        piece = 0;
    }

    /** Something outside the rows has ended, such as a shared text or a style, which the reader may hold on to. */
    void keep() {
        kept += piece + BYTES_PER_OBJECT;
        piece = 0;
        require(kept <= MAX_KEPT, "The texts and styles of a workbook may take at most 64 MiB.");
    }

    static void require(boolean withinLimit, String limit) {
        if (!withinLimit) {
            throw MalformedFileException.of("FILE_TOO_LARGE", limit + " Save the table alone, as values or as CSV.");
        }
    }
}
