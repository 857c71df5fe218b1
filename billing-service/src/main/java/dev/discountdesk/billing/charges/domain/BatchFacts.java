package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.ServiceFacts;
import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.FixedAmount;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * What a batch of charges rests on, apart from the lines before it. The discounts were read after the cycles were found,
 * so those of a LOCKED cycle stand still.
 *
 * @param services lacks those with too many discounts to read
 */
public record BatchFacts(
        Placement placement,
        Map<ServiceKey, Set<Cycle>> cyclesByService,
        Map<ServiceKey, ServiceFacts> services,
        Lookups lookups) {
    /**
     * What to look up of the lines before it.
     *
     * @param ids the charges' own
     * @param named the charges that its refunds name
     * @param unnamed what finds the charges of its other refunds
     * @param amounts each amount, in each recorded cycle in which its service is charged
     */
    public record Lookups(
            List<LineKey> ids,
            List<LineKey> named,
            List<RefundedDays> unnamed,
            Set<UUID> credits,
            Set<Balances.Key> amounts) {}

    public static BatchFacts of(
            Placement placement, Map<ServiceKey, Set<Cycle>> cycles, Map<ServiceKey, ServiceFacts> services) {
        Set<UUID> credits = new HashSet<>();
        Set<Balances.Key> amounts = new HashSet<>();
        services.forEach((key, service) -> {
            for (Discount discount : service.discounts()) {
                if (discount.value().isOneOff()) {
                    credits.add(discount.id());
                } else if (discount.value() instanceof FixedAmount) {
                    cycles.getOrDefault(key, Set.of()).stream()
                            .filter(cycle ->
                                    cycle.id() != null && cycle.period().overlaps(discount.period()))
                            .forEach(cycle -> amounts.add(new Balances.Key(discount.id(), cycle.recordedId())));
                }
            }
        });
        List<NewCharge> charges = placement.charges();
        List<LineKey> ids = charges.stream().map(NewCharge::key).distinct().toList();
        return new BatchFacts(
                placement,
                cycles,
                services,
                new Lookups(ids, NewCharge.namedBy(charges), unnamed(placement), credits, amounts));
    }

    public Set<ClientId> clients() {
        return cyclesByService.keySet().stream().map(ServiceKey::client).collect(Collectors.toSet());
    }

    List<NewCharge> charges() {
        return placement.charges();
    }

    Set<Cycle> cyclesOf(ServiceKey service) {
        return cyclesByService.getOrDefault(service, Set.of());
    }

    private static List<RefundedDays> unnamed(Placement placement) {
        return placement.charges().stream()
                .filter(charge -> charge.isRefund() && charge.refunds() == null)
                .flatMap(refund -> placement.cycleOf(refund).filter(cycle -> cycle.id() != null).stream()
                        .map(cycle -> RefundedDays.of(refund, cycle)))
                .distinct()
                .toList();
    }
}
