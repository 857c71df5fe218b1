package dev.discountdesk.console.clients;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.cycles.ClientCalendar;
import io.quarkus.qute.TemplateExtension;

/** The links on a client's page that act on its discounts, and when each is offered. */
@TemplateExtension
final class DiscountLinks {

    private DiscountLinks() {}

    /** Opens the order form on an item that ends, replaces or moves this discount. */
    static String orderForm(Discount discount, Client client, String action) {
        return Address.of("/order-form")
                .with("clientId", client.id())
                .with("action", action)
                .with("service", discount.service())
                .with("type", discount.type())
                .with("notBefore", discount.from())
                .toString();
    }

    static boolean movable(Discount discount) {
        return !discount.terms().unit().isCredit();
    }

    static boolean anyOn(Page<Discount> discounts, String service) {
        return discounts.next() != null
                || discounts.items().stream()
                        .anyMatch(discount -> discount.service().equals(service));
    }

    /** Whether an order could still end any of them. */
    static boolean anyOpen(Page<Discount> discounts, ClientCalendar calendar) {
        return discounts.items().stream().anyMatch(calendar::leavesOpen);
    }

    static boolean anyToMove(Page<Discount> discounts, ClientCalendar calendar, String service) {
        return discounts.items().stream()
                .anyMatch(discount ->
                        discount.service().equals(service) && movable(discount) && calendar.leavesOpen(discount));
    }
}
