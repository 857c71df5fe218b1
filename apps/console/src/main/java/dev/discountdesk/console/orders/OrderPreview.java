package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.timeline.Timeline;
import dev.discountdesk.console.web.Remarks;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the form shows while it is typed in.
 *
 * @param combined for each row, the percentage that it comes to with the others on its service, or empty
 */
public record OrderPreview(
        Judgement judgement,
        @Nullable Effect effect,
        @Nullable Client client,
        List<String> combined,
        List<Start> starts,
        Timeline timeline,
        List<String> troubles) {

    public enum Outlook {
        PASSES,
        NEEDS_APPROVAL,
        REFUSED,
        UNREADABLE,
        INCOMPLETE,
        UNKNOWN
    }

    public record Judgement(Outlook outlook, Remarks remarks) {}

    /** A first day that one click fills in. */
    public record Start(String name, LocalDate day) {}

    public String combinedAt(int row) {
        return combined.get(row);
    }
}
