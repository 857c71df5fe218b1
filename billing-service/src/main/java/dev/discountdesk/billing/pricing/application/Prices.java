package dev.discountdesk.billing.pricing.application;

import dev.discountdesk.billing.application.Statements;
import dev.discountdesk.billing.pricing.application.PricingCall.ChargedService;
import dev.discountdesk.billing.pricing.domain.Charge;
import dev.discountdesk.billing.pricing.domain.PricedCharge;
import dev.discountdesk.billing.pricing.domain.PricedPeriod;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.http.Peer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Prices a biller's charges, all of them or none, and stores nothing. */
@Singleton
public class Prices {
    private static final int SERVICES_PER_READ = 500;
    private static final int USUAL_DISCOUNTS_PER_SERVICE = 4;
    private static final int SPARE_DISCOUNTS = 100;
    private static final int LIGHT_CHARGES = 100;
    private static final int READS_AT_ONCE = 3;

    private record Read(List<ChargedService> services, int limit, CompletionStage<Optional<List<ClientFacts>>> found) {}

    private final Statements statements;
    private final PricingFacts facts;

    Prices(Statements statements, @RestClient PricingFacts facts) {
        this.statements = statements;
        this.facts = facts;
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
        PricingCall call = new PricingCall(period, charges, memory);
        boolean isLarge = charges.size() > LIGHT_CHARGES;
        return Offload.when(isLarge, () -> Slices.of(call.services(), service -> 1, SERVICES_PER_READ))
                .chain(slices -> priceInTurn(call, slices))
                .chain(() -> Offload.when(isLarge, call::lines));
    }

    /** Reads ahead, so that this service, client-service and its database work at the same time. */
    private Uni<?> priceInTurn(PricingCall call, List<List<ChargedService>> slices) {
        Iterator<List<ChargedService>> unread = slices.iterator();
        Queue<Read> started = new ArrayDeque<>();
        return Slices.inTurn(slices, slice -> {
            while (started.size() < READS_AT_ONCE && unread.hasNext()) {
                List<ChargedService> next = unread.next();
                // Asks for few discounts first, since memory is set aside for as many as may come.
                started.add(startRead(call, next, next.size() * USUAL_DISCOUNTS_PER_SERVICE + SPARE_DISCOUNTS));
            }
            return price(call, started.remove());
        });
    }

    private Read startRead(PricingCall call, List<ChargedService> services, int limit) {
        call.memory().take(limit * PricingMemory.DISCOUNT_BEING_READ);
        return new Read(services, limit, read(call.queries(services), limit).subscribeAsCompletionStage());
    }

    private Uni<Void> price(PricingCall call, Read read) {
        return Uni.createFrom()
                .completionStage(read.found())
                .chain(found -> Offload.when(found.isPresent(), () -> {
                    found.ifPresent(clients -> call.price(read.services(), clients));
                    return found.isPresent();
                }))
                .eventually(() -> call.memory().giveBack(read.limit() * PricingMemory.DISCOUNT_BEING_READ))
                .chain(isPriced ->
                        isPriced ? Uni.createFrom().voidItem() : priceLarge(call, read.services(), read.limit()));
    }

    private Uni<Void> priceLarge(PricingCall call, List<ChargedService> services, int exceededLimit) {
        int most = PricingCall.MAX_DISCOUNTS_PER_SERVICE;
        if (exceededLimit < most) {
            return price(call, startRead(call, services, most));
        }
        if (services.size() == 1) {
            throw call.tooManyDiscountsOn(services.get(0));
        }
        int half = services.size() / 2;
        return price(call, startRead(call, services.subList(0, half), most))
                .chain(() -> price(call, startRead(call, services.subList(half, services.size()), most)));
    }

    /** Empty if there are more discounts than the limit. */
    private Uni<Optional<List<ClientFacts>>> read(List<ClientQuery> queries, int limit) {
        return Peer.call(
                PricingFacts.PEER,
                () -> facts.read(limit, queries)
                        .map(Optional::of)
                        .onFailure(failure -> failure instanceof WebApplicationException refusal
                                && refusal.getResponse().getStatus() == PricingFacts.TOO_MANY_DISCOUNTS)
                        .recoverWithItem(Optional.<List<ClientFacts>>empty()));
    }
}
