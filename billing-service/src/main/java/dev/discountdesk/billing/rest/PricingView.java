package dev.discountdesk.billing.rest;

import dev.discountdesk.billing.domain.Charge;
import dev.discountdesk.billing.domain.PricedCharge;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import java.util.Currency;
import java.util.List;
import java.util.UUID;

record PricingView(List<Line> lines) {
    record Line(
            ClientId clientId,
            ServiceCode service,
            Currency currency,
            String amount,
            String discount,
            String net,
            List<UUID> discountIds) {}

    static PricingView of(List<PricedCharge> priced) {
        return new PricingView(priced.stream().map(PricingView::line).toList());
    }

    private static Line line(PricedCharge priced) {
        Charge charge = priced.charge();
        return new Line(
                charge.clientId(),
                charge.service(),
                charge.amount().currency(),
                charge.amount().amount().toPlainString(),
                priced.discount().amount().toPlainString(),
                priced.net().amount().toPlainString(),
                priced.discountIds());
    }
}
