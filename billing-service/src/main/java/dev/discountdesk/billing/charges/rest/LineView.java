package dev.discountdesk.billing.charges.rest;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.discountdesk.billing.charges.domain.Line;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.ServiceCode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A line as the API shows it. Only a void one has the field {@code void}. */
record LineView(
        String id,
        ClientId clientId,
        ServiceCode service,
        ChargeKind kind,
        Currency currency,
        LocalDate from,
        LocalDate to,
        String amount,
        String discount,
        String net,
        List<PartView> parts,
        @Nullable String refunds,
        @Nullable String reference,
        @Nullable UUID cycleId,
        Instant recordedAt,
        String recordedBy,
        @JsonProperty("void") @Nullable Boolean voided) {
    static final List<String> HEADER = List.of(
            "id",
            "clientId",
            "service",
            "kind",
            "currency",
            "from",
            "to",
            "amount",
            "discount",
            "net",
            "parts",
            "discountIds",
            "refunds",
            "reference",
            "cycleId",
            "recordedAt",
            "recordedBy",
            "void");

    record PartView(UUID discountId, DiscountType type, String amount) {}

    static LineView of(Line line) {
        return new LineView(
                line.id(),
                line.clientId(),
                line.service(),
                line.kind(),
                line.currency(),
                line.days().from(),
                line.days().lastDay(),
                line.amount().toPlainString(),
                line.discount().toPlainString(),
                line.net().toPlainString(),
                line.parts().stream()
                        .map(part -> new PartView(
                                part.discountId(), part.type(), part.amount().toPlainString()))
                        .toList(),
                line.refunds(),
                line.reference(),
                line.cycleId(),
                line.recorded().at(),
                line.recorded().by(),
                line.isVoid() ? true : null);
    }

    List<?> cells() {
        return Arrays.asList(
                id,
                clientId,
                service,
                kind,
                currency,
                from,
                to,
                new BigDecimal(amount),
                new BigDecimal(discount),
                new BigDecimal(net),
                parts.stream().map(part -> part.type() + ": " + part.amount()).collect(Collectors.joining(" | ")),
                parts.stream().map(part -> part.discountId().toString()).collect(Collectors.joining(" ")),
                refunds,
                reference,
                cycleId,
                recordedAt,
                recordedBy,
                voided);
    }
}
