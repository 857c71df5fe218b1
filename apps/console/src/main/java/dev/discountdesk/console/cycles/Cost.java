package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.Pricing;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the discounts of each type cost in one currency, the dearest first. */
public record Cost(String currency, String total, List<Bar> bars) {

    /** Its width is a percentage of the longest bar. */
    public record Bar(String type, String amount, double width) {}

    public static List<Cost> of(List<Pricing.Total> totals) {
        return totals.stream()
                .collect(Collectors.groupingBy(Pricing.Total::currency, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(currency -> of(currency.getKey(), currency.getValue()))
                .toList();
    }

    private static Cost of(String currency, List<Pricing.Total> totals) {
        double longest = totals.stream()
                .mapToDouble(total -> amount(total).abs().doubleValue())
                .max()
                .orElse(0);
        return new Cost(
                currency,
                totals.stream()
                        .map(Cost::amount)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .toPlainString(),
                totals.stream()
                        .sorted(Comparator.comparing(Cost::amount).reversed())
                        .map(total -> new Bar(
                                total.type(),
                                total.discount(),
                                longest == 0 ? 0 : 100 * amount(total).abs().doubleValue() / longest))
                        .toList());
    }

    private static BigDecimal amount(Pricing.Total total) {
        return new BigDecimal(total.discount());
    }
}
