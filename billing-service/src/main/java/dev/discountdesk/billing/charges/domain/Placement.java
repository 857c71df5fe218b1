package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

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
            Set<Cycle> ofService = cycles.computeIfAbsent(charge.serviceKey(), service -> new HashSet<>(2));
            cycleOf(charge).ifPresent(ofService::add);
        }
        return cycles;
    }

    public boolean isAllLocked() {
        return charges.stream().flatMap(charge -> cycleOf(charge).stream()).allMatch(Cycle::isLocked);
    }
}
