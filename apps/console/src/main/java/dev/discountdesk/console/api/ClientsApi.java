package dev.discountdesk.console.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.annotation.ClientHeaderParam;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Clients and their discounts. */
@RegisterRestClient(configKey = "client-service")
@Calls("client service")
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public interface ClientsApi {

    record BillGroup(String group, int clients) {}

    @GET
    @Path("clients")
    Page<Client> list(@RestQuery Map<String, String> query);

    @GET
    @Path("clients/{id}")
    RestResponse<Client> read(@RestPath String id);

    @PUT
    @Path("clients/{id}")
    @ClientHeaderParam(name = "If-None-Match", value = "*")
    void create(@RestPath String id, Client.Request client);

    @PUT
    @Path("clients/{id}")
    void update(@RestPath String id, @RestHeader("If-Match") String etag, Client.Request client);

    @GET
    @Path("discounts")
    Page<Discount> listDiscounts(@RestQuery Map<String, String> query);

    @DELETE
    @Path("clients/{id}")
    void delete(@RestPath String id, @RestHeader("If-Match") String etag);

    @DELETE
    @Path("clients/{id}/services/{code}")
    void removeService(@RestPath String id, @RestPath String code, @RestHeader("If-Match") String etag);

    @POST
    @Path("clients/{id}/erase")
    void erase(@RestPath String id, @RestHeader("If-Match") String etag);

    @GET
    @Path("clients/{id}/bill-groups")
    Page<Client.Membership> listMemberships(@RestPath String id, @RestQuery Map<String, String> query);

    @GET
    @Path("bill-groups")
    Page<BillGroup> listGroups(@RestQuery Map<String, String> query);

    /** Oldest first. */
    default List<Client.Membership> memberships(String id) {
        return Page.readAll(after -> listMemberships(id, Query.NONE.page(after, Page.LARGEST)));
    }

    default Page<BillGroup> groups(@Nullable String after, int limit) {
        return listGroups(Query.NONE.page(after, limit));
    }

    /** Leaves out those that do not exist. */
    default List<Client> withIds(Stream<String> ids) {
        return Query.inBatches(ids).stream()
                .flatMap(batch -> Page.readAll(after -> search(batch, after, Page.LARGEST)).stream())
                .toList();
    }

    default Page<Client> search(Query filter, @Nullable String after, int limit) {
        return list(filter.page(after, limit));
    }

    default Tagged<Client> get(String id) {
        return Tagged.of(read(id));
    }

    default Optional<Client> find(String id) {
        try {
            return Optional.of(get(id).value());
        } catch (ApiException e) {
            // An id that is malformed names no client either.
            if (e.status() == 404 || e.status() == 400) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** By client, service, type and first day. */
    default Page<Discount> discounts(Query filter, @Nullable String after, int limit) {
        return listDiscounts(filter.page(after, limit));
    }

    default Page<Discount> discountsOf(String clientId) {
        return discounts(Query.of("clientId", clientId), null, Page.LARGEST);
    }
}
