package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.application.QuoteCharge;
import dev.discountdesk.billing.charges.domain.Quote;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;

record ChargeQuoteView(Currency currency, String amount, String discount, String net, List<InCycle> lines) {
    record InCycle(
            LocalDate from,
            LocalDate to,
            LocalDate cycleFrom,
            LocalDate cycleTo,
            Currency currency,
            String amount,
            String discount,
            String net,
            List<PartView> parts) {}

    /** It has no id, since its discount may be one of the supposed order. */
    record PartView(DiscountType type, String amount) {}

    static ChargeQuoteView of(QuoteCharge.Answer answer) {
        Money charged = answer.amount();
        BigDecimal discount =
                answer.lines().stream().map(Quote.Priced::discount).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new ChargeQuoteView(
                charged.currency(),
                charged.amount().toPlainString(),
                discount.toPlainString(),
                charged.amount().subtract(discount).toPlainString(),
                answer.lines().stream()
                        .map(line -> inCycle(line, charged.currency()))
                        .toList());
    }

    private static InCycle inCycle(Quote.Priced line, Currency currency) {
        Period days = line.piece().days();
        Period cycle = line.piece().cycle().period();
        return new InCycle(
                days.from(),
                days.lastDay(),
                cycle.from(),
                cycle.lastDay(),
                currency,
                line.amount().toPlainString(),
                line.discount().toPlainString(),
                line.amount().subtract(line.discount()).toPlainString(),
                line.parts().stream()
                        .map(part -> new PartView(part.type(), part.amount().toPlainString()))
                        .toList());
    }
}
