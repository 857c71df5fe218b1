package dev.discountdesk.client.imports.application;

import dev.discountdesk.spreadsheets.read.Notice;
import dev.discountdesk.spreadsheets.read.RowFaults;
import java.util.List;

/**
 * A client file that has been read.
 *
 * @param entries in the order of their ids, which is the order in which clients are locked
 * @param faults those found so far, to be reported together with those that only the stored clients reveal
 * @param sample the first rows
 */
public record ClientFile(
        List<ClientEntry> entries,
        RowFaults faults,
        List<String> ignoredColumns,
        List<Notice> notices,
        List<Line> sample) {
    public record Line(int number, ClientRow row) {}
}
