package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Total;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A recorded charge or refund, and what came off it. It never changes: a correction is a refund that points at it.
 *
 * @param amount negative for a refund
 * @param refunds the id of a refund's charge
 * @param takesDays whether a refund takes its days off its charge, and not just money
 * @param cycleId null only in a preview, for a scheduled cycle that is not recorded yet
 * @param isVoid whether its cycle is VOID, so that it counts for nothing
 */
public record Line(
        ClientId clientId,
        String id,
        ServiceCode service,
        ChargeKind kind,
        Period days,
        Currency currency,
        BigDecimal amount,
        @Nullable String refunds,
        boolean takesDays,
        @Nullable String reference,
        @Nullable UUID cycleId,
        List<Part> parts,
        Stamp recorded,
        boolean isVoid) {
    public LineKey key() {
        return new LineKey(clientId, id);
    }

    public BigDecimal discount() {
        BigDecimal sum = BigDecimal.valueOf(0, currency.getDefaultFractionDigits());
        for (Part part : parts) {
            sum = sum.add(part.amount());
        }
        return sum;
    }

    public BigDecimal net() {
        return amount.subtract(discount());
    }

    public Stream<Total> totals() {
        return parts.stream().map(part -> new Total(currency, part.type(), part.amount()));
    }

    /** An equal line made of that charge's objects, so that a file which is sent again is not in memory twice. */
    Line sharingValuesWith(NewCharge charge) {
        return new Line(
                shared(clientId, charge.clientId()),
                shared(id, charge.id()),
                shared(service, charge.service()),
                kind,
                shared(days, charge.days()),
                currency,
                shared(amount, charge.amount()),
                refunds == null ? null : shared(refunds, charge.refunds()),
                takesDays,
                reference == null ? null : shared(reference, charge.reference()),
                cycleId,
                parts,
                recorded,
                isVoid);
    }

    private static <T> T shared(T own, @Nullable T other) {
        return other != null && other.equals(own) ? other : own;
    }
}
