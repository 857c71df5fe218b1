package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.web.Fields;
import java.time.LocalDate;
import java.util.Objects;

/**
 * The discount that a row ends, replaces or moves, in the version that was shown. A discount changes only by losing its
 * last days, so its last day tells the versions apart. The API refuses the item for any other.
 */
public record Target(String id, String lastDay) {
    /** Whichever discount is active on the row's first day. */
    static final Target ANY = new Target("", "");

    private static final LocalDate NO_END = LocalDate.of(9999, 12, 31);

    static Target of(Discount discount) {
        return new Target(
                discount.id(), Objects.requireNonNullElse(discount.to(), NO_END).toString());
    }

    static Target of(Order.Item item) {
        return new Target(Fields.blankIfAbsent(item.discountId()), Fields.blankIfAbsent(item.discountTo()));
    }

    /** A row that was not opened on a discount means the one that the preview showed for what the row now says. */
    static Target read(Fields row) {
        if (!row.text("discountId").isEmpty()) {
            return new Target(row.text("discountId"), row.text("discountTo"));
        }
        return row.text("shownFor").equals(key(row.text("service"), row.text("type"), row.text("from")))
                ? new Target(row.text("shownId"), row.text("shownTo"))
                : ANY;
    }

    static String key(String service, String type, String from) {
        return service + "|" + type + "|" + from;
    }

    /** Whether the discount is another one than this, or has changed. */
    boolean differsFrom(Discount discount) {
        Target now = of(discount);
        return !equals(ANY) && !(id.equals(now.id) && (lastDay.isEmpty() || lastDay.equals(now.lastDay)));
    }
}
