package dev.discountdesk.client.erasure.rest;

import dev.discountdesk.client.erasure.application.Erasures;
import dev.discountdesk.client.rest.ClientProblems;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Precondition;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@Path(ErasureResource.CLIENTS)
public class ErasureResource {
    static final String CLIENTS = "/api/v1/clients";

    record Accepted(ClientId id, boolean erased, ErasureView erasure) {}

    private final Erasures erasures;

    ErasureResource(Erasures erasures) {
        this.erasures = erasures;
    }

    @POST
    @Path("{id}/erase")
    @RolesAllowed(Roles.CLIENT_ADMIN)
    public Uni<Response> erase(@RestPath String id, RoutingContext http) {
        new Parameters(http).strict().check();
        return erasures.erase(
                        ClientProblems.storedId(id),
                        Precondition.of(http)::require,
                        Caller.of(http).name())
                .map(found -> found.orElseThrow(() -> ClientProblems.notFound(id)))
                .map(status -> Response.accepted(new Accepted(status.clientId(), true, ErasureView.of(status)))
                        .type(MediaType.APPLICATION_JSON_TYPE)
                        .header("Location", CLIENTS + "/" + id)
                        .build());
    }
}
