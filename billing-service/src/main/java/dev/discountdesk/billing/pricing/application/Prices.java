package dev.discountdesk.billing.pricing.application;

import dev.discountdesk.billing.application.Statements;
import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.PricedCharge;
import dev.discountdesk.billing.pricing.domain.PricedPeriod;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.async.Offload;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Prices a biller's charges, all of them or none, and stores nothing. */
@Singleton
public class Prices {
    private static final int LIGHT_CHARGES = 100;

    private final Statements statements;
    private final DiscountReads discounts;

    Prices(Statements statements, DiscountReads discounts) {
        this.statements = statements;
        this.discounts = discounts;
    }

    /** The same charge gets the same line for as long as the cycle is locked. */
    public Uni<List<PricedCharge>> price(UUID cycleId, List<Charge> charges, PricingMemory.Share memory) {
        return statements.whileLocked(cycleId, cycle -> price(PricedPeriod.of(cycle), charges, memory));
    }

    /** As if the period were a cycle that covers every client, from the discounts as they stand now. */
    public Uni<List<PricedCharge>> quote(Period period, List<Charge> charges, PricingMemory.Share memory) {
        return price(PricedPeriod.coveringEveryClient(period), charges, memory);
    }

    private Uni<List<PricedCharge>> price(PricedPeriod period, List<Charge> charges, PricingMemory.Share memory) {
        boolean isLarge = charges.size() > LIGHT_CHARGES;
        return memory.workOn(
                charges.size(),
                () -> Offload.when(isLarge, () -> new PricingCall(period, charges, memory))
                        .call(call -> discounts.onDays(call.wanted(), memory, call))
                        .chain(call -> Offload.when(isLarge || call.hasWaitingCharges(), call::lines)));
    }
}
