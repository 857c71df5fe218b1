package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.value.DiscountType;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the discounts of one type take off all the charges in one currency. */
public record Total(Currency currency, DiscountType type, BigDecimal discount) {
    private record Key(Currency currency, DiscountType type) {}

    /** Adds up those of one currency and type, and sorts them by currency, then by type. */
    public static List<Total> sum(Stream<Total> parts) {
        Map<Key, BigDecimal> sums = new HashMap<>();
        parts.forEach(part -> sums.merge(new Key(part.currency, part.type), part.discount, BigDecimal::add));
        return sums.entrySet().stream()
                .map(sum -> new Total(sum.getKey().currency(), sum.getKey().type(), sum.getValue()))
                .sorted(Comparator.comparing((Total total) -> total.currency().getCurrencyCode())
                        .thenComparing(Total::type, DiscountOrder.BY_CODE_POINTS))
                .toList();
    }

    public static List<Total> of(List<PricedCharge> lines) {
        return sum(lines.stream()
                .flatMap(line -> line.parts().stream()
                        .map(part -> new Total(line.charge().currency(), part.type(), part.amount()))));
    }
}
