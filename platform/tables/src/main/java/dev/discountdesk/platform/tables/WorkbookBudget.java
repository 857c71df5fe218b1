package dev.discountdesk.platform.tables;

/** What one workbook may cost. A few kilobytes of zip can unpack to more than any heap or any patience. */
final class WorkbookBudget {
    private static final long MIB = 1024 * 1024;
    private static final long MAX_UNPACKED = 200 * MIB;
    private static final long MAX_KEPT = 64 * MIB;
    private static final long MAX_PIECE = MIB;
    private static final long BYTES_AN_OBJECT = 48;
    private static final long MAX_ROWS = 1_200_000;
    private static final long MAX_ARRAY_LOOKUPS = 200_000_000;

    private long unpacked;
    private long piece;
    private long kept;
    private long rows;
    private long cells;
    private long arrayFormulas;

    static void checkDeclared(long bytes) {
        require(bytes <= MAX_UNPACKED, "A workbook may unpack to at most 200 MiB.");
    }

    void unpack(int bytes) {
        unpacked += bytes;
        piece += bytes;
        checkDeclared(unpacked);
        require(piece <= MAX_PIECE, "One row or text of a workbook may unpack to at most 1 MiB.");
    }

    /** A row has ended. The reader lets go of it, unless it holds a formula that later rows refer to. */
    void endRow(boolean staysInMemory) {
        require(++rows <= MAX_ROWS, "A workbook may have at most 1,200,000 rows, blank ones and all sheets counted.");
        if (staysInMemory) {
            keep();
        }
        piece = 0;
    }

    /** Something outside the rows has ended, such as a shared text or a style, which the reader may hold on to. */
    void keep() {
        kept += piece + BYTES_AN_OBJECT;
        piece = 0;
        require(kept <= MAX_KEPT, "The texts and styles of a workbook may take at most 64 MiB.");
    }

    /** The reader looks through all array formulas for each cell. */
    void countCell(boolean arrayFormula) {
        arrayFormulas += arrayFormula ? 1 : 0;
        require(++cells * arrayFormulas <= MAX_ARRAY_LOOKUPS, "The workbook has too many array formulas.");
    }

    static void require(boolean withinLimit, String limit) {
        if (!withinLimit) {
            throw MalformedFileException.of("FILE_TOO_LARGE", limit + " Save the table alone, as values or as CSV.");
        }
    }
}
