package dev.discountdesk.client.persistence;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.DiscountKey;
import java.time.LocalDate;
import java.util.List;

/** Where a discount stands in a list by last days. One that never ends comes last. */
public record EndingKey(LocalDate lastDay, DiscountKey discount) {
    public static EndingKey read(List<String> parts) {
        return new EndingKey(Days.parse(parts.get(0)), DiscountKey.read(parts.subList(1, parts.size())));
    }

    static String cursorOf(Discount discount) {
        DiscountKey key = DiscountKey.of(discount);
        return Cursor.of(discount.period().lastDay(), key.clientId(), key.service(), key.type(), key.from());
    }
}
