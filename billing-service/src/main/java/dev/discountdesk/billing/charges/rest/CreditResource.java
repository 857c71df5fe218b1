package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.application.Credits;
import dev.discountdesk.billing.charges.domain.CreditFilter;
import dev.discountdesk.billing.rest.ReasonRequest;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.Per;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.DiscountKey;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.problem.ProblemException;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/credits")
public class CreditResource {
    private final Requests requests;
    private final Credits credits;

    CreditResource(Requests requests, Credits credits) {
        this.requests = requests;
        this.credits = credits;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        CreditFilter filter = new CreditFilter(
                parameters.query("clientId", ClientId::new),
                parameters.query("per", CreditResource::per),
                parameters.flag("unused", false),
                parameters.query("lapsed", Parameters::bool));
        return ListFile.of("credits.csv", CreditView.HEADER, CreditView::cells)
                .answer(
                        http,
                        parameters,
                        DiscountKey::read,
                        page -> credits.list(filter, page).map(found -> found.map(CreditView::of)));
    }

    @GET
    @Path("totals")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> totals(RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        ClientId client = parameters.query("clientId", ClientId::new);
        parameters.check();
        return credits.totals(client)
                .map(CreditTotalsView::of)
                .chain(totals -> ListDownload.isWanted(http)
                        ? new ListDownload<CreditTotalsView.SumView>(
                                        "credit-totals.csv",
                                        CreditTotalsView.HEADER,
                                        cursor -> Uni.createFrom().item(new Page<>(totals.items(), null)),
                                        totals::cells)
                                .send(http)
                        : Uni.createFrom()
                                .item(Response.ok(totals, MediaType.APPLICATION_JSON_TYPE)
                                        .build()));
    }

    @POST
    @Path("{discountId}/cancel")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<Response> cancel(@RestPath String discountId, RoutingContext http) {
        return requests.read(http, ReasonRequest.class, new Parameters(http).strict())
                .chain(reason ->
                        credits.cancel(Parameters.id(discountId, CreditResource::notFound), reason, Caller.of(http)))
                .map(found -> Response.ok(CreditView.of(found.orElseThrow(CreditResource::notFound)))
                        .build());
    }

    private static Per per(String text) {
        return Stream.of(Per.ONCE, Per.UNTIL_USED)
                .filter(per -> per.name().equalsIgnoreCase(text))
                .findAny()
                .orElseThrow(() -> new InvalidValueException("INVALID_VALUE", "must be ONCE or UNTIL_USED."));
    }

    private static ProblemException notFound() {
        return Problem.notFound("CREDIT_NOT_FOUND", "There is no ONCE or UNTIL_USED discount with this id.")
                .exception();
    }
}
