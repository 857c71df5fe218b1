package dev.discountdesk.notification.mail;

import dev.discountdesk.notification.domain.ImportSummary;
import dev.discountdesk.notification.domain.Item;
import dev.discountdesk.platform.login.ServiceToken;
import dev.discountdesk.platform.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The two public routes that tell what events do not: who wants a confirmation, and of what. */
@RegisterRestClient(configKey = "discount-order-service")
@RegisterProvider(ServiceToken.class)
@Path("/api/v1/discount-orders")
public interface OrderService {
    int MAX_SUBMISSIONS = 50;

    /**
     * A submission that has an address, with what the order held at that time.
     *
     * @param approvalId shared by the submissions that one approval of a whole import made
     */
    record Confirmation(
            UUID orderId,
            int submission,
            String confirmTo,
            @Nullable UUID importId,
            @Nullable UUID approvalId,
            String clientId,
            @Nullable String reference,
            List<Item> items) {}

    /** Takes {@code orderId:submission}, comma-separated. */
    @GET
    @Path("confirmations")
    Uni<Page<Confirmation>> confirmations(@RestQuery String submissions);

    @GET
    @Path("imports/{id}/summary")
    Uni<ImportSummary> summary(@RestPath UUID id, @RestQuery String confirmTo, @RestQuery @Nullable UUID approvalId);
}
