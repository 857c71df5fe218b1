package dev.discountdesk.billing.charges.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.value.ChargeKind;
import dev.discountdesk.contracts.value.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The charges that a batch's refunds can mean, and the matching of a refund to its own. */
final class StandingCharges {
    private record Kind(ServiceKey service, ChargeKind kind, Cycle cycle) {}

    private final Map<LineKey, StandingCharge> charges = new HashMap<>();
    private final Map<LineKey, Cycle> cycles = new HashMap<>();
    private final Map<Kind, Map<Period, List<LineKey>>> byDays = new HashMap<>();

    void add(Entry entry, Cycle cycle) {
        Line line = entry.line();
        if (line.refunds() != null) {
            charges.computeIfPresent(
                    new LineKey(line.clientId(), line.refunds()),
                    (key, charge) -> charge.after(line, entry.deductions()));
            return;
        }
        LineKey key = line.key();
        charges.put(key, StandingCharge.of(line, entry.deductions()));
        cycles.put(key, cycle);
        Kind kind = new Kind(new ServiceKey(line.clientId(), line.service()), line.kind(), cycle);
        byDays.computeIfAbsent(kind, unused -> new HashMap<>())
                .computeIfAbsent(line.days(), unused -> new ArrayList<>(1))
                .add(key);
    }

    Optional<StandingCharge> named(LineKey key) {
        return Optional.ofNullable(charges.get(key));
    }

    Cycle cycleOf(StandingCharge charge) {
        return requireNonNull(cycles.get(charge.line().key()));
    }

    /** The charges that were for those days. Of several, one that has had them refunded already is not meant. */
    List<StandingCharge> holding(RefundedDays wanted) {
        Period days = wanted.days();
        List<StandingCharge> found = new ArrayList<>();
        byDays.getOrDefault(new Kind(wanted.service(), wanted.kind(), wanted.cycle()), Map.of())
                .forEach((charged, keys) -> {
                    if (charged.contains(days.from()) && charged.contains(days.lastDay())) {
                        keys.stream()
                                .limit(RefundedDays.MAX_CANDIDATES + 1)
                                .forEach(key -> found.add(requireNonNull(charges.get(key))));
                    }
                });
        List<StandingCharge> stillHolding =
                found.stream().filter(charge -> charge.holds(days)).toList();
        return found.size() <= RefundedDays.MAX_CANDIDATES && stillHolding.size() == 1 ? stillHolding : found;
    }
}
