package dev.discountdesk.order.imports.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.order.imports.application.Corrections;
import dev.discountdesk.order.imports.application.ImportIntake;
import dev.discountdesk.order.imports.application.ImportPreviews;
import dev.discountdesk.order.imports.application.Imports;
import dev.discountdesk.order.imports.domain.FileNotice;
import dev.discountdesk.order.imports.domain.ImportProgress;
import dev.discountdesk.order.imports.domain.ResultRow;
import dev.discountdesk.order.rest.IdempotencyKeyHeader;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Prefer;
import dev.discountdesk.platform.upload.NoticeHeader;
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
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path(OrderImportResource.PATH)
public class OrderImportResource {
    static final String PATH = "/api/v1/discount-orders";

    private final Uploads uploads;
    private final OrderFileReader reader;
    private final Corrections corrections;
    private final ImportIntake intake;
    private final ImportPreviews previews;
    private final Imports imports;
    private final AuthorizationController authorization;

    OrderImportResource(
            Uploads uploads,
            OrderFileReader reader,
            Corrections corrections,
            ImportIntake intake,
            ImportPreviews previews,
            Imports imports,
            AuthorizationController authorization) {
        this.uploads = uploads;
        this.reader = reader;
        this.corrections = corrections;
        this.intake = intake;
        this.previews = previews;
        this.imports = imports;
        this.authorization = authorization;
    }

    /** A viewer may preview. Storing takes a clerk. */
    @POST
    @Path("import")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> importOrders(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        return parameters.flag("preview", false) ? preview(http, parameters) : store(http, parameters);
    }

    @GET
    @Path("imports/{id}")
    @RolesAllowed(Roles.VIEWER)
    public Uni<ImportProgress> progress(@RestPath String id, RoutingContext http) {
        return imports.progress(Parameters.id(id, Imports::notFound), Prefer.waitOf(http));
    }

    @GET
    @Path("imports/{id}/result")
    @Produces({ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> result(@RestPath String id, RoutingContext http) {
        UUID importId = Parameters.id(id, Imports::notFound);
        ListDownload<ResultRow> download = new ListDownload<>(
                "import-" + importId + ".csv",
                ResultFile.HEADER,
                after -> imports.result(importId, after),
                ResultFile::cells);
        return imports.progress(importId)
                .invoke(found -> NoticeHeader.put(http, found.notices().stream().map(FileNotice::code)))
                .chain(() -> download.send(http));
    }

    private Uni<Response> preview(RoutingContext http, Parameters parameters) {
        return uploads.take(
                        http,
                        parameters,
                        reader::read,
                        file -> corrections.check(file).chain(previews::preview))
                .map(preview -> Response.ok(FilePreviewView.of(preview), MediaType.APPLICATION_JSON_TYPE)
                        .build());
    }

    private Uni<Response> store(RoutingContext http, Parameters parameters) {
        if (authorization.isAuthorizationEnabled() && !isClerk(http)) {
            throw new ForbiddenException();
        }
        String key = IdempotencyKeyHeader.of(parameters);
        Caller caller = Caller.of(http);
        return uploads.take(
                        http,
                        parameters,
                        reader::read,
                        file -> corrections.check(file).chain(checked -> intake.store(checked, key, caller)))
                .chain(id -> imports.progress(id, Prefer.waitOf(http)))
                .map(progress -> Response.accepted(progress)
                        .type(MediaType.APPLICATION_JSON_TYPE)
                        .header("Location", PATH + "/imports/" + progress.id())
                        .build());
    }

    private static boolean isClerk(RoutingContext http) {
        return http.user() instanceof QuarkusHttpUser user
                && user.getSecurityIdentity().hasRole(Roles.ORDER_CLERK);
    }
}
