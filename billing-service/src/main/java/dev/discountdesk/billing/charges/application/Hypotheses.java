package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.charges.domain.Cycle;
import dev.discountdesk.billing.charges.domain.Hypothesis;
import dev.discountdesk.billing.pricing.application.DiscountReads;
import dev.discountdesk.billing.pricing.application.PricingMemory;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.domain.ServiceFacts;
import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.async.Offload;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a client's discounts, and applies order items to them that nobody has ordered. */
@Singleton
class Hypotheses {
    private final DiscountReads reads;

    Hypotheses(DiscountReads reads) {
        this.reads = reads;
    }

    /** Without services or discounts. */
    Uni<ClientFacts> client(ClientId id) {
        return reads.clients(Set.of(id))
                .map(found -> found.stream()
                        .findFirst()
                        .orElseThrow(() ->
                                new ChargesNotPriceableException(Refusal.clientNotFound(Refusal.WHOLE_CALL, id))));
    }

    /** It knows these services in these cycles. */
    Uni<Hypothesis> of(
            ClientFacts client,
            List<OrderItem> items,
            Set<ServiceCode> services,
            List<Cycle> cycles,
            PricingMemory.Share memory) {
        Period days = Cycle.span(Stream.concat(
                cycles.stream().map(Cycle::period),
                items.stream().map(item -> Period.of(item.reach().from()))));
        List<DiscountReads.Wanted> wanted = Stream.concat(
                        services.stream(), items.stream().flatMap(Hypothesis::servicesOf))
                .distinct()
                .map(service -> new DiscountReads.Wanted(new ServiceKey(client.id(), service), days))
                .toList();
        Found found = new Found(memory, new HashMap<>());
        return reads.withEarlierCredits(wanted, memory, found)
                .chain(() -> Offload.when(true, () -> new Hypothesis(client, items, found.services())));
    }

    private record Found(PricingMemory.Share memory, Map<ServiceCode, ServiceFacts> services)
            implements DiscountReads.Receiver {
        @Override
        public void found(ServiceKey service, ServiceFacts facts) {
            memory.take(facts.discounts().size() * PricingMemory.DISCOUNT);
            services.put(service.code(), facts);
        }

        @Override
        public void tooMany(DiscountReads.Wanted wanted) {
            throw new ChargesNotPriceableException(Refusal.tooManyDiscounts(
                    Refusal.WHOLE_CALL,
                    wanted.service() + " has too many discounts in " + wanted.days() + ". Ask about fewer days."));
        }
    }
}
