package dev.discountdesk.contracts.discount;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.util.UUID;

/** A discount that is in effect. Its {@code orderId} is the order that granted it. */
public record Discount(UUID id, ClientId clientId, Track track, Terms terms, Period period, UUID orderId)
        implements Dated {
    public Discount(UUID id, ClientId clientId, Track track, DiscountValue value, Period period, UUID orderId) {
        this(id, clientId, track, new Terms(value), period, orderId);
    }

    public static Discount grantedBy(OrderItem.Add item, UUID id, ClientId clientId, UUID orderId) {
        return new Discount(id, clientId, item.track(), item.terms(), item.period(), orderId);
    }

    public DiscountValue value() {
        return terms.value();
    }

    public Discount during(Period otherPeriod) {
        return new Discount(id, clientId, track, terms, otherPeriod, orderId);
    }

    public Discount withOrderId(UUID otherOrderId) {
        return new Discount(id, clientId, track, terms, period, otherOrderId);
    }

    /** The item that would grant the same again. */
    public OrderItem.Add asItem() {
        return new OrderItem.Add(track, terms, period);
    }
}
