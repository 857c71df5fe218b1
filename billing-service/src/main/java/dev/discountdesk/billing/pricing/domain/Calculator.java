package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.FixedAmount;
import dev.discountdesk.contracts.value.Period;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Prices the charges of one call to pricing or to a quote, and remembers nothing beyond it. An amount or a credit on every
 * service is given once, so give it a client's charges in their order.
 */
public final class Calculator {
    private final Period cycle;
    private final Budget budget = Budget.forCalculating();
    private final Map<UUID, BigDecimal> usedOfShared = new HashMap<>();
    private Shares takenOfShared = new Shares();

    public Calculator(Period cycle) {
        this.cycle = cycle;
    }

    /** Whether the client's charges share it, so that their order matters. */
    public static boolean isShared(Discount discount) {
        return discount.track().service().isEvery() && discount.value() instanceof FixedAmount;
    }

    /** Only the charge that it refunds could tell how much of a shared amount a negative charge gives back. */
    public Optional<Refusal> refusalOf(int index, Charge charge, List<Discount> onService) {
        if (!charge.isNegative()) {
            return Optional.empty();
        }
        return touching(charge, onService).stream()
                .filter(Calculator::isShared)
                .findFirst()
                .map(shared -> new Refusal(
                        index,
                        Refusal.Reason.REFUND_UNMATCHED,
                        shared.track().type() + " is shared by all the services of " + charge.clientId()
                                + ", so what this gives back depends on the charge that it refunds."
                                + " Bill through POST /charges, which remembers that.",
                        null));
    }

    /** Empty if the call's {@link Budget} does not cover it. Discounts outside its days are ignored. */
    public Optional<PricedCharge> price(Charge charge, List<Discount> onService) {
        List<Discount> discounts = touching(charge, onService);
        Period period = charge.periodIn(cycle);
        Pricing pricing = new Pricing(charge.size(), List.of(period), cycle, discounts, allowance());
        if (!budget.admits(pricing)) {
            return Optional.empty();
        }
        List<BigDecimal> amounts = pricing.parts();
        List<PricedCharge.Part> parts = new ArrayList<>(discounts.size());
        for (int index = 0; index < discounts.size(); index++) {
            parts.add(part(charge, discounts.get(index), amounts.get(index)));
        }
        remember(discounts, amounts, pricing);
        BigDecimal discount = amounts.stream()
                .reduce(BigDecimal.valueOf(0, charge.currency().getDefaultFractionDigits()), BigDecimal::add);
        return Optional.of(new PricedCharge(charge, period, charge.signed(discount), List.copyOf(parts)));
    }

    /** Call it when a client's charges are done. */
    public void forgetShared() {
        usedOfShared.clear();
        takenOfShared = new Shares();
    }

    private Allowance allowance() {
        return Allowance.leftAfter(takenOfShared, usedOfShared);
    }

    private List<Discount> touching(Charge charge, List<Discount> onService) {
        Period period = charge.periodIn(cycle);
        List<Discount> discounts = new ArrayList<>(onService);
        discounts.removeIf(discount ->
                !discount.period().overlaps(period) || !discount.terms().comesOff(ChargeKind.RECURRING));
        discounts.sort(DiscountOrder.CALCULATED);
        return discounts;
    }

    /** The sign comes last, so that a credit note mirrors its charge part for part. */
    private PricedCharge.Part part(Charge charge, Discount discount, BigDecimal amount) {
        BigDecimal unused = discount.value() instanceof FixedAmount credit && credit.isOneOff()
                ? charge.signed(allowance().ofCredit(discount.id(), credit).subtract(amount))
                : null;
        return new PricedCharge.Part(
                discount.id(), discount.track().type(), discount.period().from(), charge.signed(amount), unused);
    }

    private void remember(List<Discount> discounts, List<BigDecimal> amounts, Pricing pricing) {
        Set<UUID> shared = new HashSet<>();
        for (int index = 0; index < discounts.size(); index++) {
            if (isShared(discounts.get(index))) {
                shared.add(discounts.get(index).id());
                usedOfShared.merge(discounts.get(index).id(), amounts.get(index), BigDecimal::add);
            }
        }
        if (!shared.isEmpty()) {
            pricing.shares().stream()
                    .filter(share -> shared.contains(share.discountId()))
                    .forEach(takenOfShared::add);
        }
    }
}
