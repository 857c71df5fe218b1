package dev.discountdesk.client.rest;

import dev.discountdesk.client.application.DiscountQueries;
import dev.discountdesk.client.persistence.DiscountFilter;
import dev.discountdesk.client.persistence.EndingKey;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.json.DiscountJson;
import dev.discountdesk.platform.paging.DiscountKey;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

@Path(DiscountResource.PATH)
public class DiscountResource {
    static final String PATH = "/api/v1/discounts";

    private static final ListFile<Discount> FILE = ListFile.of(
            "discounts.csv",
            DiscountJson.CSV_HEADER,
            discount -> DiscountJson.of(discount).csvRow());

    private enum Sort {
        TO
    }

    private final DiscountQueries queries;

    DiscountResource(DiscountQueries queries) {
        this.queries = queries;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        DiscountFilter filter = new DiscountFilter(
                parameters.query("clientId", ClientId::new),
                parameters.query("service", ServiceCode::new),
                parameters.query("type", DiscountType::new),
                parameters.query("activeOn", day -> Period.of(Days.parse(day))),
                parameters.query("endsFrom", Days::parse),
                parameters.query("endsTo", Days::parse),
                http.queryParam("openEnded").stream().allMatch(String::isEmpty)
                        ? null
                        : parameters.flag("openEnded", true),
                parameters.query("orderId", Parameters::uuid));
        // A page by last days reads all that match, which is too slow for the thousand pages of a file.
        if (parameters.query("sort", Parameters.oneOf(Sort.class)) == Sort.TO && !ListDownload.isWanted(http)) {
            return FILE.answer(http, parameters, EndingKey::read, page -> queries.discountsByLastDay(filter, page));
        }
        return FILE.answer(http, parameters, DiscountKey::read, page -> queries.discounts(filter, page));
    }
}
