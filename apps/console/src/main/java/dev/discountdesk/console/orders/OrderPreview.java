package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.Discount;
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
        List<Discount> held,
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
     * @param missesBilledDays whether a discount is refused for billed days, which a credit can make up for
     */
    public record Judgement(Outlook outlook, Remarks remarks, Map<Integer, String> combined, boolean missesBilledDays) {
        Judgement(Outlook outlook, Remarks remarks) {
            this(outlook, remarks, Map.of(), false);
        }
    }

    /** A first day that one click fills in. */
    public record Start(String name, LocalDate day) {}

    /** The version of the discount that the row is shown to act on. */
    public Target shownFor(ItemRow row) {
        return row.target().equals(Target.ANY)
                ? row.endedAmong(held).map(Target::of).orElse(Target.ANY)
                : row.target();
    }

    public String keyOf(ItemRow row) {
        return Target.key(row.service(), row.type(), row.from());
    }

    /** The discount that the row now finds, if the row was made for another one or an earlier version. */
    public @Nullable Discount changedFor(ItemRow row) {
        return row.endedAmong(held).filter(row.target()::differsFrom).orElse(null);
    }

    public String combinedAt(int row) {
        return judgement.combined().getOrDefault(row, "");
    }
}
