package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.application.Credits;
import dev.discountdesk.contracts.value.Per;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;

record CreditTotalsView(List<SumView> items, boolean partial) {
    static final List<String> HEADER = List.of("per", "currency", "credits", "unused", "partial");

    record SumView(Per per, Currency currency, long credits, String unused) {}

    static CreditTotalsView of(Credits.Totals totals) {
        return new CreditTotalsView(
                totals.sums().stream()
                        .map(sum -> new SumView(
                                sum.per(),
                                sum.currency(),
                                sum.credits(),
                                sum.unused().toPlainString()))
                        .toList(),
                totals.isPartial());
    }

    List<?> cells(SumView sum) {
        return List.of(sum.per(), sum.currency(), sum.credits(), new BigDecimal(sum.unused()), partial);
    }
}
