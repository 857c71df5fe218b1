package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.domain.Cancellation;
import dev.discountdesk.billing.charges.domain.Credit;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.contracts.value.ServiceCode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

record CreditView(
        UUID discountId,
        ClientId clientId,
        ServiceCode service,
        DiscountType type,
        Per per,
        LocalDate from,
        Currency currency,
        String amount,
        String used,
        String unused,
        @Nullable Instant cancelledAt,
        @Nullable String cancelledBy,
        @Nullable String cancelReason,
        @Nullable Boolean lapsed) {
    static final List<String> HEADER = List.of(
            "discountId",
            "clientId",
            "service",
            "type",
            "per",
            "from",
            "currency",
            "amount",
            "used",
            "unused",
            "cancelledAt",
            "cancelledBy",
            "cancelReason",
            "lapsed");

    static CreditView of(Credit credit) {
        Discount discount = credit.discount();
        Cancellation cancellation = credit.cancellation();
        return new CreditView(
                discount.id(),
                discount.clientId(),
                discount.track().service(),
                discount.track().type(),
                credit.value().per(),
                discount.period().from(),
                credit.value().money().currency(),
                credit.value().money().amount().toPlainString(),
                credit.used().toPlainString(),
                credit.unused().toPlainString(),
                cancellation == null ? null : cancellation.stamp().at(),
                cancellation == null ? null : cancellation.stamp().by(),
                cancellation == null ? null : cancellation.reason(),
                credit.hasLapsed() ? true : null);
    }

    List<?> cells() {
        return Arrays.asList(
                discountId,
                clientId,
                service,
                type,
                per,
                from,
                currency,
                new BigDecimal(amount),
                new BigDecimal(used),
                new BigDecimal(unused),
                cancelledAt,
                cancelledBy,
                cancelReason,
                lapsed);
    }
}
