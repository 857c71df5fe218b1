package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a batch of charges lies: their clients' bill groups, and the cycles around them.
 *
 * @param billGroups of the clients that exist
 * @param refundedCycles the cycles of those recorded charges that a refund names
 */
public record Placement(
        List<NewCharge> charges,
        Map<ClientId, BillGroupHistory> billGroups,
        Map<LineKey, UUID> refundedCycles,
        ChargeCalendar calendar) {
    /** Empty too for a refund of a charge that is not recorded yet. */
    public Optional<Cycle> cycleOf(NewCharge charge) {
        if (charge.refunds() != null) {
            return charge.namedCharge().map(refundedCycles::get).flatMap(calendar::withId);
        }
        BillGroupHistory client = billGroups.get(charge.clientId());
        return client == null ? Optional.empty() : charge.placingDays().flatMap(days -> calendar.cycleOf(client, days));
    }

    /** The cycles that each service is charged in. One that lies in none is there too, so that it can be refused. */
    public Map<ServiceKey, Set<Cycle>> cyclesByService() {
        Map<ServiceKey, Set<Cycle>> cycles = new LinkedHashMap<>();
        for (NewCharge charge : charges) {
            cycles.merge(charge.serviceKey(), cycleOf(charge).map(Set::of).orElse(Set.of()), Placement::union);
        }
        return cycles;
    }

    public boolean isAllLocked() {
        return charges.stream()
                .allMatch(charge -> cycleOf(charge).map(Cycle::isLocked).orElse(true));
    }

    private static Set<Cycle> union(Set<Cycle> some, Set<Cycle> others) {
        return some.containsAll(others)
                ? some
                : Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
    }
}
