package dev.discountdesk.client.rest;

import dev.discountdesk.client.application.Clients;
import dev.discountdesk.client.persistence.ClientRepository;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;

@Path("/api/v1/bill-groups")
public class BillGroupResource {
    private final Clients clients;

    BillGroupResource(Clients clients) {
        this.clients = clients;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        return ListFile.<ClientRepository.GroupSize>of(
                        "bill-groups.csv",
                        List.of("group", "clients"),
                        size -> List.of(size.group(), BigDecimal.valueOf(size.clients())))
                .answer(http, new Parameters(http), key -> new BillGroup(key.get(0)), clients::billGroups);
    }
}
