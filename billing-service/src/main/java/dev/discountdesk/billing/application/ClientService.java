package dev.discountdesk.billing.application;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.CycleSummary;
import dev.discountdesk.contracts.internal.FenceRow;
import dev.discountdesk.contracts.internal.PackedPage;
import dev.discountdesk.platform.login.ServiceToken;
import dev.discountdesk.platform.paging.DiscountKey;
import dev.discountdesk.platform.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@RegisterRestClient(configKey = ClientService.NAME)
@RegisterProvider(ServiceToken.class)
@Path("/internal")
public interface ClientService {
    String NAME = "client-service";

    /** Gives the cycle's row as it now stands, or else the live row of another cycle that is in its way. */
    @POST
    @Path("fence/cycles")
    Uni<FenceRow> put(FenceRow row);

    /** In the order of their ids, that one included. */
    @GET
    @Path("fence/cycles")
    Uni<List<FenceRow>> rows(@RestQuery UUID from, @RestQuery int limit);

    @POST
    @Path("fence/comparisons")
    Uni<CycleSummary> compare(CycleSummary billing);

    @GET
    @Path("packed/statement")
    Uni<PackedPage> statement(
            @RestQuery String group,
            @RestQuery String from,
            @RestQuery String to,
            @RestQuery int limit,
            @RestQuery @Nullable String after);

    /** The same, from a replica that lacks the packed route. */
    @GET
    @Path("statement")
    Uni<Page<Discount>> plainStatement(
            @RestQuery String group,
            @RestQuery String from,
            @RestQuery String to,
            @RestQuery int limit,
            @RestQuery @Nullable String after);

    /** The credits of one client or of all, in the order of their {@link DiscountKey}. */
    @GET
    @Path("credits")
    Uni<Page<Discount>> credits(
            @RestQuery @Nullable String clientId, @RestQuery int limit, @RestQuery @Nullable String after);

    /** Fails with 404 if there is no such credit. */
    @GET
    @Path("credits/{id}")
    Uni<Discount> credit(@RestPath UUID id);
}
