package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.FixedAmount;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A {@code ONCE} or {@code UNTIL_USED} discount, and what has become of it.
 *
 * @param used the sum of its parts in the lines that count
 */
public record Credit(
        Discount discount, BigDecimal used, @Nullable Cancellation cancellation) {
    public static List<Credit> of(
            List<Discount> credits, List<Balances.CreditUse> uses, List<Cancellation> cancellations) {
        Map<UUID, BigDecimal> used = uses.stream()
                .collect(Collectors.toMap(use -> use.key().discountId(), Balances.CreditUse::used, BigDecimal::add));
        Map<UUID, Cancellation> cancelled =
                cancellations.stream().collect(Collectors.toMap(Cancellation::discountId, each -> each));
        return credits.stream()
                .map(credit ->
                        new Credit(credit, used.getOrDefault(credit.id(), zeroOf(credit)), cancelled.get(credit.id())))
                .toList();
    }

    public FixedAmount value() {
        return (FixedAmount) discount.value();
    }

    public BigDecimal unused() {
        return cancellation == null ? value().money().amount().subtract(used) : zeroOf(discount);
    }

    private static BigDecimal zeroOf(Discount credit) {
        return BigDecimal.valueOf(
                0, ((FixedAmount) credit.value()).money().amount().scale());
    }
}
