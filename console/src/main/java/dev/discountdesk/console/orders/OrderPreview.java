package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.timeline.Timeline;
import dev.discountdesk.console.web.Remarks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the form shows while it is typed in: the API's judgement, the timeline, and the codes worth offering. */
public record OrderPreview(
        Judgement judgement, @Nullable Client client, List<String> types, Timeline timeline, List<String> troubles) {

    public enum Outlook {
        PASSES,
        REFUSED,
        INCOMPLETE,
        UNKNOWN
    }

    public record Judgement(Outlook outlook, Remarks remarks) {}
}
