package dev.discountdesk.billing.application;

import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.billing.domain.Charge;
import dev.discountdesk.billing.domain.PricedCharge;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.platform.paging.DiscountKey;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** What applies in a locked cycle: its discounts, and what they take off a biller's charges. */
@Singleton
public class Statements {
    private static final int LIGHT_CHARGES = 100;

    private final BillCycles cycles;
    private final ClientService clientService;

    Statements(BillCycles cycles, @RestClient ClientService clientService) {
        this.cycles = cycles;
        this.clientService = clientService;
    }

    /** The discounts that touch the cycle, cut to it. */
    public Uni<Page<Discount>> statement(UUID cycleId, PageRequest<DiscountKey> page) {
        String after = page.after() == null ? null : page.after().cursor();
        return whileLocked(
                cycleId,
                cycle -> Peer.call(
                                ClientService.NAME,
                                () -> clientService.discountsTouching(
                                        cycle.from().toString(), cycle.lastDay().toString(), page.limit(), after))
                        .map(found -> found.map(discount -> discount.during(
                                discount.period().intersection(cycle).orElseThrow()))));
    }

    public Uni<List<PricedCharge>> price(UUID cycleId, List<Charge> charges) {
        return whileLocked(
                cycleId,
                cycle -> Peer.call(ClientService.NAME, () -> clientService.facts(PriceList.queries(charges, cycle)))
                        .chain(clients -> Offload.when(
                                charges.size() > LIGHT_CHARGES, () -> new PriceList(cycle, clients).price(charges))));
    }

    /** Checks afterwards too: had the cycle been voided meanwhile, the discounts that were read could be new ones. */
    private <T> Uni<T> whileLocked(UUID cycleId, Function<Period, Uni<T>> reading) {
        return locked(cycleId).chain(reading::apply).call(() -> locked(cycleId));
    }

    private Uni<Period> locked(UUID cycleId) {
        return cycles.get(cycleId).map(cycle -> {
            if (cycle.state() != BillCycle.State.LOCKED) {
                throw Problem.of(
                                409,
                                "BILL_CYCLE_NOT_LOCKED",
                                "The bill cycle is not locked",
                                "The cycle is " + cycle.state() + ", so its discounts are not fixed.")
                        .exception();
            }
            return cycle.period();
        });
    }
}
