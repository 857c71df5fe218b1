package dev.discountdesk.client.rest;

import dev.discountdesk.client.application.Clients;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Precondition;
import dev.discountdesk.platform.request.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

@Path(ClientResource.PATH)
public class ClientResource {
    static final String PATH = "/api/v1/clients";

    private final Requests requests;
    private final Clients clients;

    ClientResource(Requests requests, Clients clients) {
        this.requests = requests;
        this.clients = clients;
    }

    @PUT
    @Path("{id}")
    @RolesAllowed(Roles.CLIENT_ADMIN)
    public Uni<Response> put(@RestPath String id, RoutingContext http) {
        ClientId clientId = Parameters.path("id", id, ClientId::new);
        return requests.read(http, ClientRequest.class)
                .chain(profile -> clients.put(clientId, profile, Precondition.of(http)))
                .map(written -> answer(
                        written.isNew() ? Response.status(201).header("Location", PATH + "/" + id) : Response.ok(),
                        written.client()));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> get(@RestPath String id) {
        return clients.get(id).map(client -> answer(Response.ok(), client));
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public Uni<Page<ClientView>> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        String text = parameters.query("q", Function.identity());
        PageRequest<ClientId> page = parameters.page(key -> new ClientId(key.get(0)));
        parameters.check();
        return clients.search(text, page).map(found -> found.map(ClientView::of));
    }

    private static Response answer(Response.ResponseBuilder status, Client client) {
        return status.header("ETag", Precondition.tag(client.profileRevision()))
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(ClientView.of(client))
                .build();
    }
}
