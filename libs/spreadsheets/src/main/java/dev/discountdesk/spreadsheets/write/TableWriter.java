package dev.discountdesk.spreadsheets.write;

import java.util.List;

/** Turns rows into the bytes of a file, a few at a time. */
public interface TableWriter {
    /** The next bytes of the file. The first rows begin with the header, and the last ones end the file. */
    byte[] write(List<List<?>> rows, boolean areLast);
}
