package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.FixedAmount;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A {@code ONCE} or {@code UNTIL_USED} discount, and what has become of it.
 *
 * @param used the sum of its parts in the lines that count
 * @param hasLapsed whether it is a {@code ONCE} credit with something left, whose cycle is locked and over
 */
public record Credit(
        Discount discount, BigDecimal used, @Nullable Cancellation cancellation, boolean hasLapsed) {
    public static List<Credit> of(
            List<Discount> credits, List<Balances.CreditUse> uses, List<Cancellation> cancellations) {
        Map<UUID, BigDecimal> used = uses.stream()
                .collect(Collectors.toMap(use -> use.key().discountId(), Balances.CreditUse::used, BigDecimal::add));
        Map<UUID, Cancellation> cancelled =
                cancellations.stream().collect(Collectors.toMap(Cancellation::discountId, each -> each));
        return credits.stream()
                .map(credit -> new Credit(
                        credit, used.getOrDefault(credit.id(), zeroOf(credit)), cancelled.get(credit.id()), false))
                .toList();
    }

    public FixedAmount value() {
        return (FixedAmount) discount.value();
    }

    public BigDecimal unused() {
        return cancellation == null ? value().money().amount().subtract(used) : zeroOf(discount);
    }

    /** Whether that depends on its cycle alone. */
    public boolean mayHaveLapsed(LocalDate today) {
        return !value().lastsUntilUsed()
                && unused().signum() > 0
                && discount.period().from().isBefore(today);
    }

    /** The same credit, marked if the cycle of its day has let it lapse. */
    public Credit in(Cycle cycle, LocalDate today) {
        return new Credit(
                discount,
                used,
                cancellation,
                mayHaveLapsed(today)
                        && cycle.isLocked()
                        && cycle.period().lastDay().isBefore(today));
    }

    private static BigDecimal zeroOf(Discount credit) {
        return BigDecimal.valueOf(
                0, ((FixedAmount) credit.value()).money().amount().scale());
    }
}
