package dev.discountdesk.spreadsheets.read;

import java.util.stream.IntStream;

/** A row of a text file or a sheet, with its cells by their place from the left. */
interface SourceRow {
    int line();

    boolean hidden();

    Cell at(int place);

    /** The places that may hold something. */
    IntStream places();
}
