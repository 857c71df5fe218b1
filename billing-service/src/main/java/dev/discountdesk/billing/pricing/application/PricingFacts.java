package dev.discountdesk.billing.pricing.application;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.platform.login.ServiceToken;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestQuery;

/** What pricing asks of client-service. */
@RegisterRestClient(configKey = PricingFacts.PEER)
@RegisterProvider(ServiceToken.class)
@Path("/internal")
public interface PricingFacts {
    String PEER = "client-service";
    int TOO_MANY_DISCOUNTS = 413;

    /**
     * Fails with {@link #TOO_MANY_DISCOUNTS} rather than give more discounts than the limit.
     *
     * @param format the lowest that a replica must know. One of the second would ignore {@code credits}.
     * @param credits whether to add the credits that are dated before a reach and last until they are used
     */
    @POST
    @Path("packed/pricing-facts")
    Uni<PackedFacts> read(
            @HeaderParam(Formats.HEADER) int format,
            @RestQuery int limit,
            @RestQuery boolean credits,
            List<PackedFacts.Query> queries);

    /** The same, from a replica that lacks the packed route. */
    @POST
    @Path("pricing-facts")
    Uni<List<ClientFacts>> readPlain(
            @HeaderParam(Formats.HEADER) int format,
            @RestQuery int limit,
            @RestQuery boolean credits,
            List<ClientQuery> queries);
}
