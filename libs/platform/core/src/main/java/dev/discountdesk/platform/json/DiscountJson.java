package dev.discountdesk.platform.json;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.FlatValue;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A discount as the API and the topics show it. */
public record DiscountJson(
        UUID id,
        ClientId clientId,
        ServiceCode service,
        DiscountType type,
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        LocalDate from,
        @Nullable LocalDate to,
        UUID orderId) {
    public static final List<String> CSV_HEADER = List.of(
            "id", "clientId", "service", "type", "percent", "amount", "currency", "from", "to", "orderId", "per");

    public static DiscountJson of(Discount discount) {
        FlatValue value = FlatValue.of(discount.value());
        return new DiscountJson(
                discount.id(),
                discount.clientId(),
                discount.track().service(),
                discount.track().type(),
                value.percent(),
                value.amount(),
                value.currency(),
                value.per(),
                discount.period().from(),
                discount.period().to(),
                discount.orderId());
    }

    public List<@Nullable Object> csvRow() {
        return Arrays.asList(
                id, clientId, service, type, number(percent), number(amount), currency, from, to, orderId, per);
    }

    private static @Nullable BigDecimal number(@Nullable String decimal) {
        return decimal == null ? null : new BigDecimal(decimal);
    }

    Discount toDiscount() {
        return new Discount(
                id,
                clientId,
                new Track(service, type),
                new FlatValue(percent, amount, currency, per).toValue(),
                new Period(from, to),
                orderId);
    }
}
