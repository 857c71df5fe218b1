package dev.discountdesk.platform.csv;

import java.util.List;

/** Turns rows into the bytes of a file, a few at a time. */
interface TableWriter {
    /** The next bytes of the file. The first rows begin with the header, and the last ones end the file. */
    byte[] write(List<List<?>> rows, boolean areLast);
}
