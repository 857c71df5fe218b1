package dev.discountdesk.billing.pricing.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.pricing.domain.Budget;
import dev.discountdesk.billing.pricing.domain.Calculator;
import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.PricedCharge;
import dev.discountdesk.billing.pricing.domain.PricedPeriod;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.domain.ServiceFacts;
import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The charges of one call, and their lines so far. Each service is priced as soon as its discounts have come. */
final class PricingCall implements DiscountReads.Receiver {
    private final PricedPeriod period;
    private final List<Charge> charges;
    private final PricingMemory.Share memory;
    private final Calculator calculator;
    private final Map<ServiceKey, List<Integer>> indexes = new LinkedHashMap<>();
    private final List<DiscountReads.Wanted> wanted;
    private final List<@Nullable PricedCharge> lines;
    private final List<Refusal> refusals = new ArrayList<>();
    /** Charges that share an amount with their client's others. They are priced in their order, once all have come. */
    private final NavigableMap<Integer, ServiceFacts> waiting = new TreeMap<>();

    private int heldForWaiting;
    private int parts;

    PricingCall(PricedPeriod period, List<Charge> charges, PricingMemory.Share memory) {
        this.period = period;
        this.charges = charges;
        this.memory = memory;
        calculator = new Calculator(period.cycle());
        lines = new ArrayList<>(Collections.nCopies(charges.size(), null));
        for (int index = 0; index < charges.size(); index++) {
            Charge charge = charges.get(index);
            indexes.computeIfAbsent(new ServiceKey(charge.clientId(), charge.service()), key -> new ArrayList<>(1))
                    .add(index);
        }
        wanted = indexes.keySet().stream()
                .map(service -> new DiscountReads.Wanted(service, chargedDays(service)))
                .toList();
    }

    List<DiscountReads.Wanted> wanted() {
        return wanted;
    }

    @Override
    public void found(ServiceKey service, ServiceFacts facts) {
        if (hasWaitingCharges() && !charges.get(waiting.firstKey()).clientId().equals(service.client())) {
            priceWaiting();
        }
        if (facts.discounts().stream().anyMatch(Calculator::isShared)) {
            int units = facts.discounts().size() * PricingMemory.DISCOUNT;
            memory.take(units);
            heldForWaiting += units;
            indexesOf(service).forEach(index -> waiting.put(index, facts));
        } else {
            indexesOf(service).forEach(index -> price(index, facts));
        }
    }

    @Override
    public void tooMany(DiscountReads.Wanted refused) {
        throw stopAt(
                indexesOf(refused.service()).get(0),
                refused.service() + " has more than " + DiscountReads.MAX_DISCOUNTS_PER_SERVICE + " discounts or "
                        + DiscountReads.MAX_TYPES_PER_SERVICE + " types in " + refused.days()
                        + ". Price fewer days in one call.");
    }

    boolean hasWaitingCharges() {
        return !waiting.isEmpty();
    }

    /** The lines in the order of the charges, once every service has come. */
    List<PricedCharge> lines() {
        priceWaiting();
        if (!refusals.isEmpty()) {
            throw new ChargesNotPriceableException(refusals);
        }
        return lines.stream().<PricedCharge>map(line -> requireNonNull(line)).toList();
    }

    private void priceWaiting() {
        waiting.forEach(this::price);
        waiting.clear();
        calculator.forgetShared();
        memory.giveBack(heldForWaiting);
        heldForWaiting = 0;
    }

    private void price(int index, ServiceFacts facts) {
        Charge charge = charges.get(index);
        period.refusalOf(index, charge, facts.client())
                .or(() -> calculator.refusalOf(index, charge, facts.discounts()))
                .ifPresent(refusals::add);
        if (refusals.isEmpty()) {
            PricedCharge line =
                    calculator.price(charge, facts.discounts()).orElseThrow(() -> stopAt(index, Budget.ADVICE));
            parts += line.parts().size();
            if (parts > PricingMemory.MAX_PARTS) {
                throw stopAt(index, PricingMemory.TOO_MANY_PARTS);
            }
            memory.take(line.parts().size());
            lines.set(index, line);
        }
    }

    private ChargesNotPriceableException stopAt(int index, String detail) {
        refusals.add(Refusal.tooManyDiscounts(index, detail));
        return new ChargesNotPriceableException(refusals);
    }

    private List<Integer> indexesOf(ServiceKey service) {
        return requireNonNull(indexes.get(service));
    }

    /** From the first to the last charged day, but no further than the cycle: a charge beyond it is refused anyway. */
    private Period chargedDays(ServiceKey service) {
        Period cycle = period.cycle();
        LocalDate first = Days.LAST;
        LocalDate last = Days.FIRST;
        for (int index : indexesOf(service)) {
            Period charged = charges.get(index).periodIn(cycle);
            first = charged.from().isBefore(first) ? charged.from() : first;
            last = charged.lastDay().isAfter(last) ? charged.lastDay() : last;
        }
        return new Period(first, last).intersection(cycle).orElse(Period.of(cycle.from()));
    }
}
