package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.PricedCharge;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.spreadsheets.read.Notice;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The JSON answer to a pricing call or a quote. Only the answer to a file has {@code ignoredColumns} and {@code notices}. */
record PricingView(
        @Nullable List<String> ignoredColumns,
        @Nullable List<Notice> notices,
        List<TotalView> totals,
        List<Object> lines) {
    record Line(
            @Nullable String id,
            ClientId clientId,
            ServiceCode service,
            Currency currency,
            LocalDate from,
            LocalDate to,
            String amount,
            String discount,
            String net,
            List<UUID> discountIds,
            List<PartView> parts) {
        static Line of(PricedCharge priced) {
            Charge charge = priced.charge();
            return new Line(
                    charge.id(),
                    charge.clientId(),
                    charge.service(),
                    charge.currency(),
                    priced.period().from(),
                    priced.period().lastDay(),
                    charge.amount().toPlainString(),
                    priced.discount().toPlainString(),
                    priced.net().toPlainString(),
                    priced.discountIds(),
                    priced.parts().stream().map(PartView::of).toList());
        }
    }

    record PartView(
            UUID discountId,
            DiscountType type,
            String amount,
            @Nullable String unused) {
        static PartView of(PricedCharge.Part part) {
            return new PartView(
                    part.discountId(),
                    part.type(),
                    part.amount().toPlainString(),
                    part.unused() == null ? null : part.unused().toPlainString());
        }
    }
}
