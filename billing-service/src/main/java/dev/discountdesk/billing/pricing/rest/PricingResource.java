package dev.discountdesk.billing.pricing.rest;

import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.billing.pricing.application.Prices;
import dev.discountdesk.billing.pricing.application.PricingMemory;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Requests;
import dev.discountdesk.platform.upload.Uploads;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

@Path("/api/v1/bill-cycles")
public class PricingResource {
    private final Requests requests;
    private final Uploads uploads;
    private final ChargeFileReader reader;
    private final Prices prices;
    private final RequestMemory memory;

    PricingResource(Requests requests, Uploads uploads, ChargeFileReader reader, Prices prices, RequestMemory memory) {
        this.requests = requests;
        this.uploads = uploads;
        this.reader = reader;
        this.prices = prices;
        this.memory = memory;
    }

    @POST
    @Path("{id}/pricing")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> price(@RestPath String id, RoutingContext http) {
        return (ChargeFile.isSent(http) ? priceFile(id, http) : priceBody(id, http))
                .chain(answer -> answer.send(http, "pricing-" + cycleId(id) + ".csv"));
    }

    @POST
    @Path("quote")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> quote(RoutingContext http) {
        PricingMemory.Share share = memory.shareOf(http);
        return requests.read(http, QuoteRequest.class)
                .chain(quote -> prices.quote(quote.period(), quote.charges(), share))
                .chain(lines -> new PricingAnswer(lines, null).send(http, "quote.csv"));
    }

    @ServerExceptionMapper
    public Response notPriceable(ChargesNotPriceableException failure) {
        return RefusalProblems.ofBody(failure, RefusalProblems::inBody).toResponse();
    }

    private Uni<PricingAnswer> priceBody(String id, RoutingContext http) {
        PricingMemory.Share share = memory.shareOf(http);
        return requests.read(http, PricingRequest.class)
                .chain(charges -> prices.price(cycleId(id), charges, share))
                .map(lines -> new PricingAnswer(lines, null));
    }

    private Uni<PricingAnswer> priceFile(String id, RoutingContext http) {
        PricingMemory.Share share = memory.shareOf(http);
        return uploads.take(
                http,
                new Parameters(http),
                reader::read,
                file -> prices.price(cycleId(id), file.charges(), share)
                        .map(lines -> new PricingAnswer(lines, file.withoutCharges()))
                        .onFailure(ChargesNotPriceableException.class)
                        .transform(failure -> RefusalProblems.ofFile(failure, file)));
    }

    private static UUID cycleId(String id) {
        return Parameters.id(id, BillCycleException::notFound);
    }
}
