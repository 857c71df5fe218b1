package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.application.QuoteCharge;
import dev.discountdesk.billing.charges.application.WhatIf;
import dev.discountdesk.billing.pricing.application.PricingMemory;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.billing.pricing.rest.RefusalProblems;
import dev.discountdesk.billing.pricing.rest.RequestMemory;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;

/** What an order would do to a client's bills, past and future. */
@Path("/api/v1/charges")
public class HypothesisResource {
    private final Requests requests;
    private final RequestMemory memory;
    private final WhatIf whatIf;
    private final QuoteCharge quotes;

    HypothesisResource(Requests requests, RequestMemory memory, WhatIf whatIf, QuoteCharge quotes) {
        this.requests = requests;
        this.memory = memory;
        this.whatIf = whatIf;
        this.quotes = quotes;
    }

    @POST
    @Path("what-if")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> whatIf(RoutingContext http) {
        PricingMemory.Share share = memory.shareOf(http);
        return send(
                requests.read(http, WhatIfRequest.class, new Parameters(http).strict())
                        .chain(question -> whatIf.answer(question, share)),
                WhatIfView::of,
                WhatIfRequest::faultOf);
    }

    @POST
    @Path("quote")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> quote(RoutingContext http) {
        PricingMemory.Share share = memory.shareOf(http);
        return send(
                requests.read(http, ChargeQuoteRequest.class, new Parameters(http).strict())
                        .chain(question -> quotes.answer(question, share)),
                ChargeQuoteView::of,
                ChargeQuoteRequest::faultOf);
    }

    private static <A> Uni<Response> send(Uni<A> work, Function<A, ?> view, Function<Refusal, Fault> place) {
        return work.chain(answer -> Offload.when(true, () -> Json.write(view.apply(answer))))
                .map(json -> Response.ok(json, MediaType.APPLICATION_JSON_TYPE).build())
                .onFailure(ChargesNotPriceableException.class)
                .transform(failure -> RefusalProblems.ofBody(failure, place).exception());
    }
}
