package dev.discountdesk.client.rest;

import dev.discountdesk.client.application.Clients;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.imports.rest.ClientFileWriter;
import dev.discountdesk.client.persistence.ClientFilter;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Precondition;
import dev.discountdesk.platform.request.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

@Path(ClientResource.PATH)
public class ClientResource {
    static final String PATH = "/api/v1/clients";
    private static final int MAX_IDS = 100;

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
                .chain(wanted ->
                        clients.put(clientId, wanted.profile(), wanted.billGroup(), Precondition.of(http)::require))
                .onFailure(InvalidValueException.class)
                .transform(ClientProblems::tooManyServices)
                .map(written -> answer(
                        written.isNew() ? Response.status(201).header("Location", PATH + "/" + id) : Response.ok(),
                        written.client()));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> get(@RestPath String id) {
        return clients.find(storedId(id))
                .map(found -> answer(Response.ok(), found.orElseThrow(() -> ClientProblems.notFound(id))));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Roles.CLIENT_ADMIN)
    public Uni<Response> delete(@RestPath String id, RoutingContext http) {
        return clients.delete(storedId(id), Precondition.of(http)::require).map(existed -> {
            if (!existed) {
                throw ClientProblems.notFound(id);
            }
            return Response.noContent().build();
        });
    }

    @GET
    @Path("{id}/bill-groups")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Page<MembershipView>> billGroups(@RestPath String id, RoutingContext http) {
        PageRequest<LocalDate> page = Parameters.onlyPage(http, key -> Days.parse(key.get(0)));
        return clients.billGroupsOf(storedId(id)).map(found -> {
            List<GroupDays> rest = found.orElseThrow(() -> ClientProblems.notFound(id)).memberships().stream()
                    .filter(days -> page.after() == null || days.period().from().isAfter(page.after()))
                    .toList();
            return page.pageOf(rest, last -> Cursor.of(last.period().from())).map(MembershipView::of);
        });
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        ClientFilter filter = new ClientFilter(
                parameters.query("q", Function.identity()),
                parameters.query("billGroup", BillGroup::new),
                parameters.query("ids", ClientResource::ids));
        PageRequest<ClientId> page = parameters.page(key -> new ClientId(key.get(0)));
        parameters.check();
        if (ListDownload.isWanted(http)) {
            return ClientFileWriter.download(each -> clients.search(filter, each))
                    .send(http);
        }
        return clients.search(filter, page)
                .map(found -> Response.ok(found.map(ClientView::of), MediaType.APPLICATION_JSON_TYPE)
                        .build());
    }

    private static List<ClientId> ids(String commaSeparated) {
        String[] ids = commaSeparated.split(",", -1);
        if (ids.length > MAX_IDS) {
            throw new InvalidValueException("TOO_MANY", "must hold at most " + MAX_IDS + " ids.");
        }
        return Arrays.stream(ids).map(ClientId::new).toList();
    }

    /** An id that is not well-formed cannot belong to a client, so it gets a 404 like any unknown one. */
    private static ClientId storedId(String id) {
        try {
            return new ClientId(id);
        } catch (InvalidValueException impossible) {
            throw ClientProblems.notFound(id);
        }
    }

    private static Response answer(Response.ResponseBuilder status, Client client) {
        return status.header("ETag", Precondition.tag(client.profileRevision()))
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(ClientView.of(client))
                .build();
    }
}
