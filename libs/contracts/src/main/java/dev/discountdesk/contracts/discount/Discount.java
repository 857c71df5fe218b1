package dev.discountdesk.contracts.discount;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Dated;
import dev.discountdesk.contracts.value.DiscountValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Track;
import java.util.UUID;

/** A discount that is in effect. Its {@code orderId} is the order that granted it. */
public record Discount(UUID id, ClientId clientId, Track track, DiscountValue value, Period period, UUID orderId)
        implements Dated {
    public Discount during(Period otherPeriod) {
        return new Discount(id, clientId, track, value, otherPeriod, orderId);
    }
}
