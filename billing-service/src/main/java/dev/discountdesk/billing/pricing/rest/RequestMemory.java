package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.pricing.application.PricingMemory;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Gives a request its share of the {@link PricingMemory}, until it is answered or its connection is gone. */
@Singleton
public class RequestMemory {
    private final PricingMemory memory;

    RequestMemory(PricingMemory memory) {
        this.memory = memory;
    }

    public PricingMemory.Share shareOf(RoutingContext http) {
        PricingMemory.Share share = memory.newShare(() -> http.response().reset());
        http.addEndHandler(ended -> share.close());
        return share;
    }
}
