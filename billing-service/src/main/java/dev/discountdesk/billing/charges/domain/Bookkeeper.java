package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.billing.pricing.domain.Budget;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.domain.ServiceFacts;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides what becomes of a batch of charges, one after another. It stores nothing, so a preview runs it too. */
public final class Bookkeeper {
    private final BatchFacts facts;
    private final Stamp stamp;
    private final boolean takesUnlockedCycles;
    private final LinePricer pricer;
    private final Map<LineKey, Line> lines = new HashMap<>();
    private final StandingCharges standing = new StandingCharges();
    private final Set<ClientId> refundedClients;

    private Bookkeeper(BatchFacts facts, Balances balances, Stamp stamp, boolean takesUnlockedCycles) {
        this.facts = facts;
        this.stamp = stamp;
        this.takesUnlockedCycles = takesUnlockedCycles;
        pricer = new LinePricer(balances, Budget.forKeptLines());
        refundedClients = facts.charges().stream()
                .filter(NewCharge::isRefund)
                .map(NewCharge::clientId)
                .collect(Collectors.toSet());
    }

    /** For storing: every new line is in a LOCKED cycle. */
    public static Decision decide(BatchFacts facts, EarlierLines earlier, Stamp stamp) {
        return new Bookkeeper(facts, earlier.balances(), stamp, false).decideAll(earlier);
    }

    /** As if every scheduled cycle were locked. */
    public static Decision preview(BatchFacts facts, EarlierLines earlier, Stamp stamp) {
        return new Bookkeeper(facts, earlier.balances(), stamp, true).decideAll(earlier);
    }

    private Decision decideAll(EarlierLines earlier) {
        Set<LineKey> voidLines = new HashSet<>();
        for (Line line : earlier.withIds()) {
            if (line.isVoid()) {
                voidLines.add(line.key());
            } else {
                lines.put(line.key(), line);
            }
        }
        for (Entry entry : earlier.refundable()) {
            standing.add(
                    entry,
                    facts.placement().calendar().withId(entry.line().cycleId()).orElseThrow(StaleFactsException::new));
        }
        List<Outcome> outcomes = new ArrayList<>(facts.charges().size());
        for (NewCharge charge : facts.charges()) {
            Outcome outcome = outcomeOf(charge);
            if (outcome instanceof Outcome.Priced priced) {
                remember(priced);
            }
            outcomes.add(outcome);
        }
        return new Decision(outcomes, voidLines, earlier.balances(), stamp);
    }

    private void remember(Outcome.Priced priced) {
        Line line = priced.entry().line();
        lines.put(line.key(), line);
        if (refundedClients.contains(line.clientId())) {
            standing.add(priced.entry(), priced.cycle());
        }
    }

    /** The id comes first, so that a repeat gets its line whatever has become of the client since. */
    private Outcome outcomeOf(NewCharge charge) {
        Line earlier = lines.get(charge.key());
        if (earlier != null) {
            return charge.isRecordedAs(earlier)
                    ? new Outcome.Repeated(charge.index(), earlier.sharingValuesWith(charge))
                    : reused(charge, earlier);
        }
        ServiceFacts service = facts.services().get(charge.serviceKey());
        if (service == null) {
            return new Outcome.Refused(
                    Refusal.tooManyDiscounts(
                            charge.index(),
                            charge.serviceKey()
                                    + " has too many discounts to be priced in this call. Send fewer such charges, or fewer cycles, in one call."));
        }
        Optional<Refusal> refusal = Refusal.ofService(charge.index(), charge.serviceKey(), service.client());
        // A charge can be refunded though its service has been removed since.
        if (refusal.isPresent()
                && (service.client() == null
                        || !charge.isRefund()
                        || chargesMeantBy(charge).isEmpty())) {
            return new Outcome.Refused(refusal.get());
        }
        ClientFacts client = requireNonNull(service.client());
        if (!client.billGroups().equals(facts.placement().billGroups().get(client.id()))) {
            throw new StaleFactsException();
        }
        return charge.isRefund()
                ? refund(charge, client, service.discounts())
                : charge(charge, client, service.discounts());
    }

    private Outcome charge(NewCharge charge, ClientFacts client, List<Discount> discounts) {
        Period days = requireNonNull(charge.days());
        ChargeKind kind = requireNonNull(charge.kind());
        Optional<Cycle> found = facts.placement().cycleOf(charge);
        Optional<Refusal> refusal = Refusal.ofCurrency(
                        charge.index(), charge.size().currency(), client)
                .or(() -> found.isEmpty()
                        ? Optional.of(CycleRules.outsideEveryCycle(
                                charge,
                                days,
                                client.billGroups(),
                                facts.placement().calendar()))
                        : refusalOfCycle(charge, found.get()));
        if (refusal.isPresent()) {
            return new Outcome.Refused(refusal.get());
        }
        Cycle cycle = found.orElseThrow();
        return pricer.charge(charge.size(), kind, days, new CycleDiscounts(cycle, client.billGroups(), discounts))
                .map(off -> priced(charge, cycle, off, new Filled(kind, days, null, false)))
                .orElseGet(() -> overBudget(charge));
    }

    private Optional<Refusal> refusalOfCycle(NewCharge charge, Cycle cycle) {
        if (takesUnlockedCycles || cycle.isLocked()) {
            return Optional.empty();
        }
        if (cycle.state() == Cycle.State.LOCKING) {
            throw new StaleFactsException();
        }
        return Optional.of(CycleRules.notRecorded(charge.index(), cycle));
    }

    private Outcome refund(NewCharge refund, ClientFacts client, List<Discount> discounts) {
        List<StandingCharge> found = chargesMeantBy(refund);
        Optional<Refusal> refusal = found.size() == 1
                ? RefundRules.refusalOf(refund, found.get(0))
                : Refusal.ofCurrency(refund.index(), refund.size().currency(), client)
                        .or(() -> Optional.of(RefundRules.unmatched(refund, found.size())));
        if (refusal.isPresent()) {
            return new Outcome.Refused(refusal.get());
        }
        StandingCharge charge = found.get(0);
        Cycle cycle = standing.cycleOf(charge);
        if (!facts.cyclesOf(refund.serviceKey()).contains(cycle) || !(takesUnlockedCycles || cycle.isLocked())) {
            throw new StaleFactsException();
        }
        Period days = requireNonNullElse(refund.days(), charge.span());
        boolean takesDays = refund.days() != null && charge.hasDaysBeside(days);
        Filled filled = new Filled(charge.line().kind(), days, charge.line().id(), takesDays);
        return pricer.refund(
                        charge.less(refund.size().amount(), takesDays ? days : null),
                        new CycleDiscounts(cycle, client.billGroups(), discounts))
                .map(difference -> priced(refund, cycle, difference, filled))
                .orElseGet(() -> overBudget(refund));
    }

    private List<StandingCharge> chargesMeantBy(NewCharge refund) {
        if (refund.refunds() != null) {
            return refund.namedCharge().flatMap(standing::named).stream().toList();
        }
        return facts.placement()
                .cycleOf(refund)
                .map(cycle -> standing.holding(RefundedDays.of(refund, cycle)))
                .orElse(List.of());
    }

    /** What a line has for certain, though a refund may leave it to its charge. */
    private record Filled(
            ChargeKind kind, Period days, @Nullable String refunds, boolean takesDays) {}

    private Outcome priced(NewCharge charge, Cycle cycle, Deductions off, Filled filled) {
        Line line = new Line(
                charge.clientId(),
                charge.id(),
                charge.service(),
                filled.kind(),
                filled.days(),
                charge.size().currency(),
                charge.amount(),
                filled.refunds(),
                filled.takesDays(),
                charge.reference(),
                cycle.id(),
                off.parts(),
                stamp,
                false);
        return new Outcome.Priced(charge.index(), new Entry(line, off.shares()), cycle);
    }

    private static Outcome reused(NewCharge charge, Line earlier) {
        return new Outcome.Refused(charge.refusal(
                Refusal.Reason.CHARGE_ID_REUSED,
                charge.clientId() + " has another charge with this id: "
                        + earlier.amount().toPlainString() + " " + earlier.currency() + ", " + earlier.kind() + ", on "
                        + earlier.service() + " for " + earlier.days()
                        + ". A line never changes. To correct it, refund it and charge anew, each under an id of its own.",
                charge.id()));
    }

    private static Outcome overBudget(NewCharge charge) {
        return new Outcome.Refused(Refusal.tooManyDiscounts(charge.index(), Budget.ADVICE));
    }
}
