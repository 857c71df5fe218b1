package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Allowance;
import dev.discountdesk.billing.pricing.domain.Budget;
import dev.discountdesk.billing.pricing.domain.Pricing;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Period;
import java.util.List;
import java.util.Optional;

/** Prices charges and refunds one after another, each under what those before it have left. Empty means over the {@link Budget}. */
final class LinePricer {
    private final Balances balances;
    private final Budget budget;

    LinePricer(Balances balances, Budget budget) {
        this.balances = balances;
        this.budget = budget;
    }

    Optional<Deductions> charge(Money amount, ChargeKind kind, Period days, CycleDiscounts offered) {
        List<Discount> discounts = offered.comingOff(kind, days);
        discounts.removeIf(balances::isSpent);
        Optional<Deductions> line =
                price(amount, List.of(days), offered.cycle(), discounts, balances.leftIn(offered.cycle()));
        line.ifPresent(taken -> balances.add(taken, offered.cycle(), discounts));
        return line;
    }

    /**
     * Prices what a refund leaves of its charge, with no more of a credit or an amount than the charge has now, and gives
     * the difference.
     */
    Optional<Deductions> refund(StandingCharge rest, CycleDiscounts offered) {
        List<Discount> discounts = offered.comingOff(rest.line().kind(), rest.span());
        Deductions before = rest.deductions();
        Optional<Deductions> line = price(rest.amount(), rest.days(), offered.cycle(), discounts, before.asCeiling())
                .map(after -> before.negate().plus(after));
        line.ifPresent(difference -> balances.add(difference, offered.cycle(), discounts));
        return line;
    }

    private Optional<Deductions> price(
            Money amount, List<Period> days, Cycle cycle, List<Discount> discounts, Allowance allowance) {
        Pricing pricing = new Pricing(amount, days, cycle.period(), discounts, allowance);
        return budget.admits(pricing) ? Optional.of(Deductions.of(pricing, discounts)) : Optional.empty();
    }
}
