package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.cycles.ClientCalendar;
import dev.discountdesk.console.web.Part;
import java.time.LocalDate;

/** What the order form opens on. The defaults never grant more than the user came to grant. */
final class FirstRow {

    private FirstRow() {}

    /** A new discount starts today, unless today is billed already. */
    static ItemRow adding(
            ItemRow.Action action,
            String service,
            String type,
            String currency,
            ClientCalendar calendar,
            LocalDate today) {
        LocalDate from = latest(today, calendar.firstUnbilledDay().orElse(today));
        return ItemRow.blank(action, service, type, currency, from.toString());
    }

    /**
     * An END takes away every day that is not billed yet. A replacement keeps the value, its unit and the last day, and
     * like a move starts today if the discount lasts that long.
     */
    static ItemRow changing(
            ItemRow.Action action, Discount discount, String currency, Part<ClientCalendar> calendar, LocalDate today) {
        LocalDate unbilled =
                calendar.trouble() == null ? calendar.value().firstUnbilledDay().orElse(discount.from()) : today;
        LocalDate earliest = latest(discount.from(), unbilled);
        boolean fromToday = action != ItemRow.Action.END && !discount.endedBefore(today);
        return of(action, discount, fromToday ? latest(earliest, today) : earliest, currency);
    }

    /** A row that acts on the discount from that day on, and shows its value and last day. */
    static ItemRow of(ItemRow.Action action, Discount discount, LocalDate from, String currency) {
        Order.Item asItStands = new Order.Item(
                null,
                discount.service(),
                discount.type(),
                discount.terms(),
                from,
                discount.to(),
                null,
                null,
                null,
                null);
        return ItemRow.of(action, asItStands, Target.of(discount), currency);
    }

    static LocalDate latest(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
