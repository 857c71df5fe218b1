package dev.discountdesk.client.rest;

import dev.discountdesk.client.application.Clients;
import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.erasure.application.Erasures;
import dev.discountdesk.client.erasure.rest.ErasureView;
import dev.discountdesk.client.imports.rest.ClientFileWriter;
import dev.discountdesk.client.persistence.ClientFilter;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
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
import jakarta.ws.rs.PATCH;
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
import org.jspecify.annotations.Nullable;

@Path(ClientResource.PATH)
public class ClientResource {
    static final String PATH = "/api/v1/clients";
    private static final int MAX_IDS = 100;

    private final Requests requests;
    private final Clients clients;
    private final Erasures erasures;

    ClientResource(Requests requests, Clients clients, Erasures erasures) {
        this.requests = requests;
        this.clients = clients;
        this.erasures = erasures;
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
                        written.client(),
                        null));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Roles.CLIENT_ADMIN)
    public Uni<Response> patch(@RestPath String id, RoutingContext http) {
        ClientId clientId = ClientProblems.storedId(id);
        return requests.read(http, ClientPatchRequest.class, new Parameters(http).strict())
                .chain(patch -> clients.patch(clientId, patch, Precondition.of(http)::require))
                .onFailure(InvalidValueException.class)
                .transform(ClientProblems::tooManyServices)
                .map(found -> answer(Response.ok(), found.orElseThrow(() -> ClientProblems.notFound(id)), null));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> get(@RestPath String id) {
        return clients.find(ClientProblems.storedId(id))
                .map(found -> found.orElseThrow(() -> ClientProblems.notFound(id)))
                .chain(client -> client.isErased()
                        ? erasures.statusOf(client.id())
                                .map(status -> answer(
                                        Response.ok(),
                                        client,
                                        status.map(ErasureView::of).orElse(null)))
                        : Uni.createFrom().item(answer(Response.ok(), client, null)));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Roles.CLIENT_ADMIN)
    public Uni<Response> delete(@RestPath String id, RoutingContext http) {
        return clients.delete(ClientProblems.storedId(id), Precondition.of(http)::require)
                .map(existed -> {
                    if (!existed) {
                        throw ClientProblems.notFound(id);
                    }
                    return Response.noContent().build();
                });
    }

    @DELETE
    @Path("{id}/services/{code}")
    @RolesAllowed(Roles.CLIENT_ADMIN)
    public Uni<Response> removeService(@RestPath String id, @RestPath String code, RoutingContext http) {
        new Parameters(http).strict().check();
        ServiceCode service = Parameters.path("code", code, ServiceCode::single);
        return clients.removeService(ClientProblems.storedId(id), service, Precondition.of(http)::require)
                .map(existed -> {
                    if (!existed.orElseThrow(() -> ClientProblems.notFound(id))) {
                        throw ClientProblems.serviceNotFound(id, code);
                    }
                    return Response.noContent().build();
                });
    }

    @GET
    @Path("{id}/bill-groups")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> billGroups(@RestPath String id, RoutingContext http) {
        return ListFile.<MembershipView>of(
                        "memberships.csv",
                        List.of("group", "from", "to"),
                        view -> Arrays.asList(view.group(), view.from(), view.to()))
                .answer(http, new Parameters(http), key -> Days.parse(key.get(0)), page -> memberships(id, page));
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

    private Uni<Page<MembershipView>> memberships(String id, PageRequest<LocalDate> page) {
        return clients.billGroupsOf(ClientProblems.storedId(id)).map(found -> {
            List<GroupDays> rest = found.orElseThrow(() -> ClientProblems.notFound(id)).memberships().stream()
                    .filter(days -> page.after() == null || days.period().from().isAfter(page.after()))
                    .toList();
            return page.pageOf(rest, last -> Cursor.of(last.period().from())).map(MembershipView::of);
        });
    }

    private static List<ClientId> ids(String commaSeparated) {
        String[] ids = commaSeparated.split(",", -1);
        if (ids.length > MAX_IDS) {
            throw new InvalidValueException("TOO_MANY", "must hold at most " + MAX_IDS + " ids.");
        }
        return Arrays.stream(ids).map(ClientId::new).toList();
    }

    private static Response answer(Response.ResponseBuilder status, Client client, @Nullable ErasureView erasure) {
        return status.header("ETag", Precondition.tag(client.profileRevision()))
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(ClientView.of(client, erasure))
                .build();
    }
}
