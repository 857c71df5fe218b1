package dev.discountdesk.console.clients;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.Discount;
import io.quarkus.qute.TemplateExtension;

/** The links beside a discount on its client's page. */
@TemplateExtension
final class DiscountLinks {

    private DiscountLinks() {}

    /** Opens the order form on an item that ends or replaces this discount. */
    static String orderForm(Discount discount, Client client, String action) {
        return Address.of("/order-form")
                .with("clientId", client.id())
                .with("action", action)
                .with("service", discount.service())
                .with("type", discount.type())
                .with("notBefore", discount.from())
                .toString();
    }
}
