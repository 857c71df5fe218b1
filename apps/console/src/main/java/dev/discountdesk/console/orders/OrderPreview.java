package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.timeline.Timeline;
import dev.discountdesk.console.web.Remarks;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the form shows while it is typed in. */
public record OrderPreview(
        Judgement judgement,
        @Nullable Effect effect,
        @Nullable Client client,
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

    /**
     * What the API says about the order.
     *
     * @param combined by row, the percentage that it comes to with the others on its service
     */
    public record Judgement(Outlook outlook, Remarks remarks, Map<Integer, String> combined) {
        Judgement(Outlook outlook, Remarks remarks) {
            this(outlook, remarks, Map.of());
        }
    }

    /** A first day that one click fills in. */
    public record Start(String name, LocalDate day) {}

    public String combinedAt(int row) {
        return judgement.combined().getOrDefault(row, "");
    }
}
