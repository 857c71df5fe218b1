package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Allowance;
import dev.discountdesk.billing.pricing.domain.Pricing;
import dev.discountdesk.billing.pricing.domain.Share;
import dev.discountdesk.billing.pricing.domain.Shares;
import dev.discountdesk.contracts.discount.Discount;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What comes off a charge: the rounded parts, and the exact shares of the amounts behind them. */
record Deductions(List<Part> parts, List<Share> shares) {
    static Deductions of(Pricing pricing, List<Discount> discounts) {
        List<BigDecimal> amounts = pricing.parts();
        List<Part> parts = new ArrayList<>(discounts.size());
        for (int index = 0; index < discounts.size(); index++) {
            Discount discount = discounts.get(index);
            if (amounts.get(index).signum() != 0) {
                parts.add(new Part(discount.id(), discount.track().type(), amounts.get(index)));
            }
        }
        return new Deductions(List.copyOf(parts), pricing.shares());
    }

    Deductions plus(Deductions other) {
        Map<UUID, Part> sums = new LinkedHashMap<>();
        Stream.concat(parts.stream(), other.parts.stream())
                .forEach(part -> sums.merge(part.discountId(), part, Part::plus));
        Shares allShares = Shares.sumOf(shares);
        other.shares.forEach(allShares::add);
        return new Deductions(
                sums.values().stream()
                        .filter(part -> part.amount().signum() != 0)
                        .toList(),
                allShares.all());
    }

    Deductions negate() {
        return new Deductions(
                parts.stream().map(Part::negate).toList(),
                shares.stream().map(Share::negate).toList());
    }

    BigDecimal total() {
        return parts.stream().map(Part::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** As much again, and no more. */
    Allowance asCeiling() {
        return Allowance.noMoreThan(
                Shares.sumOf(shares),
                parts.stream().collect(Collectors.toMap(Part::discountId, Part::amount, BigDecimal::add)));
    }
}
