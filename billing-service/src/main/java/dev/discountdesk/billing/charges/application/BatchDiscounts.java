package dev.discountdesk.billing.charges.application;

import dev.discountdesk.billing.application.Statements;
import dev.discountdesk.billing.charges.domain.BatchFacts;
import dev.discountdesk.billing.charges.domain.Cycle;
import dev.discountdesk.billing.charges.domain.Placement;
import dev.discountdesk.billing.charges.domain.StaleFactsException;
import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.billing.pricing.application.DiscountReads;
import dev.discountdesk.billing.pricing.application.PricingMemory;
import dev.discountdesk.billing.pricing.domain.ServiceFacts;
import dev.discountdesk.billing.pricing.domain.ServiceKey;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.async.Offload;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads the discounts of a batch of charges, outside any transaction, and makes sure that the fence held them still. */
@Singleton
class BatchDiscounts {
    private static final int CHECKS_AT_ONCE = 4;
    private static final int ORDINARY_DISCOUNTS = 16;
    /** For all the services of a batch that have more than the ordinary number. */
    private static final int MAX_FURTHER_DISCOUNTS = 50_000;

    private final DiscountReads reads;
    private final Statements statements;

    BatchDiscounts(DiscountReads reads, Statements statements) {
        this.reads = reads;
        this.statements = statements;
    }

    /** The discounts count against the call's memory until the work is done. */
    <T> Uni<T> with(Placement placement, ChargeCall call, Function<BatchFacts, Uni<T>> work) {
        Found found = new Found(call.memory());
        return Offload.when(call.isLarge(), placement::cyclesByService)
                .chain(cycles -> reads.withEarlierCredits(wanted(cycles), call.memory(), found)
                        .chain(() -> requireIntact(cycles.values()))
                        .chain(() ->
                                Offload.when(call.isLarge(), () -> BatchFacts.of(placement, cycles, found.services))))
                .chain(work::apply)
                .eventually(() -> call.memory().giveBack(found.held));
    }

    /** Whole cycles, since a credit on any of a cycle's days pays its charges. */
    private static List<DiscountReads.Wanted> wanted(Map<ServiceKey, Set<Cycle>> cycles) {
        Map<Set<Cycle>, Period> spans = new HashMap<>();
        return cycles.entrySet().stream()
                .map(service -> new DiscountReads.Wanted(
                        service.getKey(),
                        spans.computeIfAbsent(
                                service.getValue(),
                                some -> Cycle.span(some.stream().map(Cycle::period)))))
                .toList();
    }

    private Uni<Void> requireIntact(Collection<Set<Cycle>> cycles) {
        return Multi.createFrom()
                .items(cycles.stream()
                        .distinct()
                        .flatMap(Set::stream)
                        .filter(Cycle::isLocked)
                        .map(Cycle::recordedId)
                        .distinct())
                .onItem()
                .transformToUni(statements::intact)
                .merge(CHECKS_AT_ONCE)
                .onItem()
                .ignoreAsUni()
                .onFailure(failure -> failure instanceof BillCycleException refused
                        && refused.reason() == BillCycleException.Reason.NOT_LOCKED)
                .transform(voided -> new StaleFactsException());
    }

    /** Leaves out a service with too many discounts, whose charges alone are then refused. */
    private static final class Found implements DiscountReads.Receiver {
        private final PricingMemory.Share memory;
        private final Map<ServiceKey, ServiceFacts> services = new HashMap<>();
        private int further;
        private int held;

        Found(PricingMemory.Share memory) {
            this.memory = memory;
        }

        @Override
        public void found(ServiceKey service, ServiceFacts facts) {
            int count = facts.discounts().size();
            int beyondOrdinary = Math.max(0, count - ORDINARY_DISCOUNTS);
            if (further + beyondOrdinary <= MAX_FURTHER_DISCOUNTS) {
                further += beyondOrdinary;
                memory.take(count * PricingMemory.DISCOUNT);
                held += count * PricingMemory.DISCOUNT;
                services.put(service, facts);
            }
        }

        @Override
        public void tooMany(DiscountReads.Wanted wanted) {
            services.remove(wanted.service());
        }
    }
}
