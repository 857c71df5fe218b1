package dev.discountdesk.client.imports.rest;

import dev.discountdesk.client.imports.application.ClientEntry;
import dev.discountdesk.client.imports.application.ClientRow;
import dev.discountdesk.spreadsheets.read.Notice;
import java.util.Optional;
import java.util.OptionalInt;

/** Notices rows that name a service of their client again. A biller may mean two subscriptions, but they make one service. */
final class RepeatedServices {
    private String example = "";
    private int firstRepeat;
    private int count;

    /** @param entry what the rows above say about this row's client */
    void see(ClientRow row, int line, ClientEntry entry) {
        OptionalInt earlier = row.service() == null ? OptionalInt.empty() : entry.firstLineOf(row.service());
        if (earlier.isPresent() && count++ == 0) {
            firstRepeat = line;
            example = "Rows " + earlier.getAsInt() + " and " + line + " both name " + row.service() + " of "
                    + row.client();
        }
    }

    Optional<Notice> notice() {
        return count == 0
                ? Optional.empty()
                : Optional.of(new Notice(
                        "REPEATED_SERVICE",
                        example + ", and are merged into one service."
                                + (count == 1 ? "" : " The file has " + count + " such repeats.")
                                + " If they are two, give each its own code.",
                        firstRepeat,
                        "service"));
    }
}
