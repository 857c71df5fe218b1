package dev.discountdesk.platform.paging;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import java.time.LocalDate;
import java.util.List;

/** Where a discount stands in every list of discounts. */
public record DiscountKey(ClientId clientId, ServiceCode service, DiscountType type, LocalDate from) {
    public static DiscountKey of(Discount discount) {
        return new DiscountKey(
                discount.clientId(),
                discount.track().service(),
                discount.track().type(),
                discount.period().from());
    }

    public static DiscountKey read(List<String> parts) {
        return new DiscountKey(
                new ClientId(parts.get(0)),
                new ServiceCode(parts.get(1)),
                new DiscountType(parts.get(2)),
                Days.parse(parts.get(3)));
    }

    public String cursor() {
        return Cursor.of(clientId, service, type, from);
    }
}
