package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.domain.CycleForecast;
import dev.discountdesk.billing.pricing.domain.Budget;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * What one charge would cost, cut into its client's cycles. Each piece is priced as the first charge of its cycle.
 *
 * @param pieces earliest first
 */
public record Quote(ServiceCode service, ChargeKind kind, Money amount, List<Piece> pieces) {
    public static final int MAX_CYCLES = 60;

    /** The charged days that lie in one cycle. */
    public record Piece(Cycle cycle, Period days) {}

    public record Priced(Piece piece, BigDecimal amount, List<Part> parts) {
        public BigDecimal discount() {
            return parts.stream().map(Part::amount).reduce(BigDecimal.valueOf(0, amount.scale()), BigDecimal::add);
        }
    }

    /** Stops at one more than {@link #MAX_CYCLES}. */
    public static List<Piece> cut(Period days, CycleForecast forecast) {
        List<Piece> pieces = new ArrayList<>();
        Optional<Period> rest = Optional.of(days);
        while (rest.isPresent() && pieces.size() <= MAX_CYCLES) {
            Period cycle = forecast.cycleOn(rest.get().from());
            UUID id = forecast.recorded().stream()
                    .filter(each -> each.period().equals(cycle))
                    .map(BillCalendar.Cycle::id)
                    .findAny()
                    .orElse(null);
            pieces.add(new Piece(
                    new Cycle(
                            id,
                            new GroupDays(forecast.group(), cycle),
                            id == null ? Cycle.State.SCHEDULED : Cycle.State.LOCKED),
                    rest.get().intersection(cycle).orElseThrow()));
            rest = days.after(cycle.lastDay());
        }
        return pieces;
    }

    /** What the quoted cycles themselves have used of a credit counts as left. */
    public List<Priced> price(
            ClientFacts client, Hypothesis hypothesis, List<Balances.CreditUse> uses, Set<UUID> cancelled) {
        Refusal.ofService(
                        Refusal.WHOLE_CALL,
                        new ServiceKey(client.id(), service),
                        hypothesis.factsOf(service).client())
                .ifPresent(refusal -> {
                    throw new ChargesNotPriceableException(refusal);
                });
        List<Balances.CreditUse> elsewhere = uses.stream()
                .filter(use -> pieces.stream()
                        .noneMatch(piece ->
                                use.key().cycleId().equals(piece.cycle().id())))
                .toList();
        LinePricer pricer = new LinePricer(new Balances(elsewhere, List.of(), cancelled), Budget.forKeptLines());
        List<Discount> discounts = hypothesis.supposed(service);
        List<Priced> lines = new ArrayList<>();
        long daysSoFar = 0;
        for (Piece piece : pieces) {
            BigDecimal share = shareOf(daysSoFar + piece.days().days()).subtract(shareOf(daysSoFar));
            daysSoFar += piece.days().days();
            Deductions off = pricer.charge(
                            new Money(share, amount.currency()),
                            kind,
                            piece.days(),
                            new CycleDiscounts(piece.cycle(), client.billGroups(), discounts))
                    .orElseThrow(() -> new ChargesNotPriceableException(
                            Refusal.tooManyDiscounts(Refusal.WHOLE_CALL, Budget.ADVICE)));
            lines.add(new Priced(piece, share, off.parts()));
        }
        return lines;
    }

    /** Rounding the running sum lets the pieces add up to the amount. */
    private BigDecimal shareOf(long firstDays) {
        long allDays = pieces.stream().mapToLong(piece -> piece.days().days()).sum();
        return amount.amount()
                .multiply(BigDecimal.valueOf(firstDays))
                .divide(BigDecimal.valueOf(allDays), amount.amount().scale(), RoundingMode.HALF_UP);
    }
}
