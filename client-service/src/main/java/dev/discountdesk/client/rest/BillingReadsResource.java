package dev.discountdesk.client.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.client.application.DiscountQueries;
import dev.discountdesk.client.persistence.DiscountFilter;
import dev.discountdesk.client.persistence.PricingDiscounts;
import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PackedDiscounts;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.contracts.internal.PackedPage;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.http.InternalFormat;
import dev.discountdesk.platform.paging.DiscountKey;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.paging.StatementKey;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What billing-service reads of this one. The packed routes serve a month end, and their plain forms its older replicas. */
@Path("/internal")
public class BillingReadsResource {
    private static final int MAX_PRICING_DISCOUNTS = 50_000;

    private final DiscountQueries queries;

    BillingReadsResource(DiscountQueries queries) {
        this.queries = queries;
    }

    @GET
    @Path("packed/statement")
    @RolesAllowed(Roles.BILLING_SERVICE)
    public Uni<PackedPage> packedStatement(RoutingContext http) {
        return statementPage(http, PackedPage.MAX_LINES)
                .map(page -> new PackedPage(PackedDiscounts.of(page.items()), page.next()));
    }

    @GET
    @Path("statement")
    @RolesAllowed(Roles.BILLING_SERVICE)
    public Uni<Page<Discount>> statement(RoutingContext http) {
        return statementPage(http, PageRequest.MAX_LIMIT);
    }

    private Uni<Page<Discount>> statementPage(RoutingContext http, int maxLimit) {
        Parameters parameters = new Parameters(http);
        BillGroup group = requireNonNullElse(parameters.query("group", BillGroup::new), BillGroup.DEFAULT);
        Period period = period(parameters);
        PageRequest<StatementKey> page = parameters.page(StatementKey::read, maxLimit);
        parameters.check();
        return queries.statement(new GroupDays(group, period), page).invoke(found -> requireReadable(found, http));
    }

    /** The statement of a billing-service of the first format. */
    @GET
    @Path("discounts")
    @RolesAllowed(Roles.BILLING_SERVICE)
    public Uni<Page<Discount>> touching(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        Period period = period(parameters);
        PageRequest<DiscountKey> page = parameters.page(DiscountKey::read);
        parameters.check();
        return queries.discounts(new DiscountFilter(null, null, null, period), page)
                .invoke(found -> requireReadable(found, http));
    }

    @GET
    @Path("credits")
    @RolesAllowed(Roles.BILLING_SERVICE)
    public Uni<Page<Discount>> credits(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        ClientId client = parameters.query("clientId", ClientId::new);
        PageRequest<DiscountKey> page = parameters.page(DiscountKey::read);
        parameters.check();
        return queries.credits(client, page).invoke(found -> requireReadable(found, http));
    }

    @GET
    @Path("credits/{id}")
    @RolesAllowed(Roles.BILLING_SERVICE)
    public Uni<Discount> credit(@RestPath String id, RoutingContext http) {
        UUID wanted = Parameters.path("id", id, Parameters::uuid);
        return queries.credit(wanted)
                .map(found -> found.orElseThrow(
                        () -> Problem.notFound("CREDIT_NOT_FOUND", "There is no credit " + wanted + ".")
                                .exception()))
                .invoke(credit -> requireReadable(new Page<>(List.of(credit), null), http));
    }

    @POST
    @Path("pricing-facts")
    @RolesAllowed(Roles.BILLING_SERVICE)
    public Uni<List<ClientFacts>> facts(
            List<ClientQuery> asked,
            @RestQuery @Nullable Integer limit,
            @RestQuery boolean credits,
            RoutingContext http) {
        return packedFacts(asked.stream().map(PackedFacts.Query::of).toList(), limit, credits, http)
                .map(PackedFacts::unpack);
    }

    @POST
    @Path("packed/pricing-facts")
    @RolesAllowed(Roles.BILLING_SERVICE)
    public Uni<PackedFacts> packedFacts(
            List<PackedFacts.Query> asked,
            @RestQuery @Nullable Integer limit,
            @RestQuery boolean credits,
            RoutingContext http) {
        int most = limit == null ? MAX_PRICING_DISCOUNTS : Math.max(0, Math.min(limit, MAX_PRICING_DISCOUNTS));
        return queries.pricingFacts(asked, new PricingDiscounts.Scope(most, credits))
                .map(found -> found.orElseThrow(() -> Problem.of(
                                413,
                                "TOO_MANY_DISCOUNTS",
                                "The answer is too large",
                                "These services have more than " + most + " discounts in those days. Ask for fewer.")
                        .exception()))
                .invoke(found -> InternalFormat.requireReadable(found.format(), http));
    }

    private static Period period(Parameters parameters) {
        LocalDate from = requireNonNullElse(parameters.query("from", Days::parse), Days.FIRST);
        return requireNonNullElse(
                parameters.query("to", to -> new Period(from, Days.parse(to))), new Period(from, null));
    }

    /** A list is only passed on, so the second format's fields never kept one from a caller of the first. */
    private static void requireReadable(Page<Discount> page, RoutingContext http) {
        page.items().stream()
                .mapToInt(Discount::format)
                .filter(format -> format > Formats.SECOND)
                .max()
                .ifPresent(format -> InternalFormat.requireReadable(format, http));
    }
}
