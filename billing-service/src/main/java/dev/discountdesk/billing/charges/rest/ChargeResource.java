package dev.discountdesk.billing.charges.rest;

import dev.discountdesk.billing.charges.application.ChargeCall;
import dev.discountdesk.billing.charges.application.LineQueries;
import dev.discountdesk.billing.charges.application.PreviewCharges;
import dev.discountdesk.billing.charges.application.RecordCharges;
import dev.discountdesk.billing.charges.domain.LineFilter;
import dev.discountdesk.billing.charges.domain.NewCharge;
import dev.discountdesk.billing.charges.domain.Recording;
import dev.discountdesk.billing.charges.domain.TotalKey;
import dev.discountdesk.billing.charges.persistence.LineLists;
import dev.discountdesk.billing.pricing.application.PricingMemory;
import dev.discountdesk.billing.pricing.rest.ChargeFile;
import dev.discountdesk.billing.pricing.rest.RequestMemory;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.request.Body;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Requests;
import dev.discountdesk.platform.upload.Uploads;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.spi.runtime.AuthorizationController;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

@Path("/api/v1/charges")
public class ChargeResource {
    private final Requests requests;
    private final Uploads uploads;
    private final NewChargeFileReader reader;
    private final RequestMemory memory;
    private final AuthorizationController authorization;
    private final RecordCharges recorder;
    private final PreviewCharges previews;
    private final LineQueries queries;

    ChargeResource(
            Requests requests,
            Uploads uploads,
            NewChargeFileReader reader,
            RequestMemory memory,
            AuthorizationController authorization,
            RecordCharges recorder,
            PreviewCharges previews,
            LineQueries queries) {
        this.requests = requests;
        this.uploads = uploads;
        this.reader = reader;
        this.memory = memory;
        this.authorization = authorization;
        this.recorder = recorder;
        this.previews = previews;
        this.queries = queries;
    }

    /** A viewer may preview. Recording takes the role biller. */
    @POST
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> record(RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        boolean isPreview = parameters.flag("preview", false);
        boolean skipsRefused = parameters.flag("skipRefused", false);
        if (!isPreview && authorization.isAuthorizationEnabled() && !isBiller(http)) {
            throw new ForbiddenException();
        }
        Caller caller = Caller.of(http);
        PricingMemory.Share share = memory.shareOf(http);
        Function<List<NewCharge>, Uni<Recording>> use = charges -> {
            ChargeCall call = new ChargeCall(charges, skipsRefused, caller, share);
            return isPreview ? previews.preview(call) : recorder.record(call);
        };
        // The answer is sent after a file's turn, so that a slow reader holds up no other file.
        return (ChargeFile.isSent(http) ? takeFile(http, parameters, use) : takeBody(http, parameters, use))
                .chain(Supplier::get);
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        LineFilter filter = LineParameters.filter(parameters);
        return ListFile.of("charges.csv", LineView.HEADER, LineView::cells)
                .answer(
                        http,
                        parameters,
                        LineLists.Key::read,
                        page -> queries.lines(filter, page).map(found -> found.map(LineView::of)));
    }

    @GET
    @Path("totals")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> totals(RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        LineFilter filter = LineParameters.filter(parameters);
        List<TotalKey> by = LineParameters.keys(parameters);
        return ListFile.of("charge-totals.csv", TotalRowView.header(by), TotalRowView::cells)
                .answer(
                        http,
                        parameters,
                        cursor -> LineParameters.totalsCursor(cursor, by),
                        page -> queries.totals(filter, Set.copyOf(by), page)
                                .map(found -> found.map(row -> TotalRowView.of(row, by))));
    }

    private Uni<Supplier<Uni<Response>>> takeBody(
            RoutingContext http, Parameters parameters, Function<List<NewCharge>, Uni<Recording>> use) {
        return requests.read(http, ChargesRequest.class, parameters, Body.LARGE_JSON)
                .chain(charges -> RecordingAnswer.to(http, use.apply(charges), null));
    }

    private Uni<Supplier<Uni<Response>>> takeFile(
            RoutingContext http, Parameters parameters, Function<List<NewCharge>, Uni<Recording>> use) {
        return uploads.take(
                http,
                parameters,
                reader::read,
                file -> RecordingAnswer.to(http, use.apply(file.charges()), file.withoutCharges()));
    }

    private static boolean isBiller(RoutingContext http) {
        return http.user() instanceof QuarkusHttpUser user
                && user.getSecurityIdentity().hasRole(Roles.BILLER);
    }
}
