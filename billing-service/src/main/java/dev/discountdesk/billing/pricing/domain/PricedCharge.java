package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A charge and what comes off it. Every amount has the sign and the currency of the charge.
 *
 * @param parts in the order in which they come off; they add up to {@code discount}
 */
public record PricedCharge(Charge charge, Period period, BigDecimal discount, List<Part> parts) {
    /**
     * What one discount takes off.
     *
     * @param from the discount's first day
     * @param unused what a one-off credit could not take off; null for any other discount
     */
    public record Part(
            UUID discountId,
            DiscountType type,
            LocalDate from,
            BigDecimal amount,
            @Nullable BigDecimal unused) {}

    public BigDecimal net() {
        return charge.amount().subtract(discount);
    }

    /** By type and first day, whatever their kind. */
    public List<UUID> discountIds() {
        if (parts.size() == 1) {
            return List.of(parts.get(0).discountId());
        }
        return parts.stream()
                .sorted(Comparator.comparing((Part part) -> part.type().value()).thenComparing(Part::from))
                .map(Part::discountId)
                .toList();
    }
}
