package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.pricing.domain.Budget;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.ServiceCode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Prices one client's lines of one cycle twice, with its own discounts and with supposed ones, and compares the two. Credits play no part. */
public final class Replay {
    /** How much more a line would have got. */
    public record Difference(String id, BigDecimal amount) {}

    private final Cycle cycle;
    private final BillGroupHistory client;
    private final Budget budget = Budget.forKeptLines();
    private final Run actual;
    private final Run supposed;

    public Replay(Cycle cycle, BillGroupHistory client, Hypothesis hypothesis) {
        this.cycle = cycle;
        this.client = client;
        actual = new Run(hypothesis::actual);
        supposed = new Run(hypothesis::supposed);
    }

    /** Give it the lines in the order recorded. It leaves out those that would have got the same. */
    public List<Difference> differences(List<Line> lines) {
        return lines.stream()
                .map(line -> new Difference(line.id(), supposed.discountOf(line).subtract(actual.discountOf(line))))
                .filter(difference -> difference.amount().signum() != 0)
                .toList();
    }

    private final class Run {
        private final Function<ServiceCode, List<Discount>> discounts;
        private final LinePricer pricer = new LinePricer(Balances.untouched(), budget);
        private final Map<ServiceCode, CycleDiscounts> services = new HashMap<>();
        private final Map<String, StandingCharge> charges = new HashMap<>();

        Run(Function<ServiceCode, List<Discount>> discounts) {
            this.discounts = discounts;
        }

        BigDecimal discountOf(Line line) {
            CycleDiscounts offered = services.computeIfAbsent(
                    line.service(),
                    service -> new CycleDiscounts(
                            cycle,
                            client,
                            discounts.apply(service).stream()
                                    .filter(discount -> !discount.value().isOneOff())
                                    .toList()));
            String refunds = line.refunds();
            if (refunds == null) {
                Deductions off = within(
                        pricer.charge(new Money(line.amount(), line.currency()), line.kind(), line.days(), offered));
                charges.put(line.id(), StandingCharge.of(line, off));
                return off.total();
            }
            StandingCharge charge = requireNonNull(charges.get(refunds));
            Deductions difference = within(pricer.refund(charge.less(line), offered));
            charges.put(refunds, charge.after(line, difference));
            return difference.total();
        }

        private Deductions within(Optional<Deductions> priced) {
            return priced.orElseThrow(() -> new ChargesNotPriceableException(List.of(Refusal.tooManyDiscounts(
                    Refusal.WHOLE_CALL,
                    "The lines of " + cycle.period() + " have too many discounts to be priced again."))));
        }
    }
}
