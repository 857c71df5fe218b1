package dev.discountdesk.billing.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.billing.application.BillCycles;
import dev.discountdesk.billing.application.Calendars;
import dev.discountdesk.billing.application.CycleView;
import dev.discountdesk.billing.application.Statements;
import dev.discountdesk.billing.domain.BillCycle;
import dev.discountdesk.billing.domain.BillCycleException;
import dev.discountdesk.billing.domain.CycleFilter;
import dev.discountdesk.billing.persistence.BillCycleRepository;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.paging.StatementKey;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path(BillCycleResource.PATH)
public class BillCycleResource {
    static final String PATH = "/api/v1/bill-cycles";

    record NextCycle(BillGroup group, LocalDate from, LocalDate to) {}

    private final Requests requests;
    private final BillCycles cycles;
    private final Calendars calendars;
    private final Statements statements;

    BillCycleResource(Requests requests, BillCycles cycles, Calendars calendars, Statements statements) {
        this.requests = requests;
        this.cycles = cycles;
        this.calendars = calendars;
        this.statements = statements;
    }

    @POST
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<Response> record(RoutingContext http) {
        return requests.read(http, CycleRequest.class)
                .chain(days -> cycles.record(days, Caller.of(http)))
                .map(recorded -> Response.status(statusOf(recorded))
                        .header("Location", PATH + "/" + recorded.cycle().id())
                        .type(MediaType.APPLICATION_JSON_TYPE)
                        .entity(CycleView.of(recorded.cycle()))
                        .build());
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        DayBounds days = DayBounds.of(parameters);
        CycleFilter filter = new CycleFilter(
                parameters.query("group", BillGroup::new),
                days.from(),
                days.to(),
                parameters.query("state", Parameters.oneOf(BillCycle.State.class)));
        return CycleFile.LIST.answer(
                http,
                parameters,
                BillCycleRepository.Key::read,
                page -> cycles.list(filter, page).map(found -> found.map(CycleView::of)));
    }

    @GET
    @Path("next")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.VIEWER)
    public Uni<NextCycle> next(RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        BillGroup group = requireNonNullElse(parameters.query("group", BillGroup::new), BillGroup.DEFAULT);
        LocalDate after = parameters.query("after", Days::parse);
        parameters.check();
        return calendars
                .nextCycle(group, after)
                .map(next -> next.map(days -> new NextCycle(group, days.from(), days.lastDay()))
                        .orElseThrow(() -> Problem.notFound(
                                        "BILL_CYCLE_NOT_FOUND", "The calendar ends before another cycle.")
                                .exception()));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Roles.VIEWER)
    public Uni<CycleView> get(@RestPath String id) {
        return cycles.get(cycleId(id)).map(CycleView::of);
    }

    @POST
    @Path("{id}/void")
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<CycleView> makeVoid(@RestPath String id, RoutingContext http) {
        return requests.read(http, ReasonRequest.class)
                .chain(reason -> cycles.makeVoid(cycleId(id), reason, Caller.of(http)))
                .map(CycleView::of);
    }

    @GET
    @Path("{id}/discounts")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> statement(@RestPath String id, RoutingContext http) {
        UUID cycleId = cycleId(id);
        if (ListDownload.isWanted(http)) {
            return statements
                    .intact(cycleId)
                    .chain(cycle -> new ListDownload<>(
                                    "statement-" + cycleId + ".csv",
                                    StatementLine.CSV_HEADER,
                                    cursor -> statements.pageOfFile(cycle, cursor),
                                    (Discount discount) ->
                                            StatementLine.of(discount).csvRow())
                            .send(http));
        }
        return statements
                .statement(cycleId, Parameters.onlyPage(http, StatementKey::read))
                .map(found -> Response.ok(found.map(StatementLine::of), MediaType.APPLICATION_JSON_TYPE)
                        .build());
    }

    private static int statusOf(BillCycles.Recorded recorded) {
        if (recorded.cycle().state() == BillCycle.State.LOCKING) {
            return 202;
        }
        return recorded.isNew() ? 201 : 200;
    }

    private static UUID cycleId(String id) {
        return Parameters.id(id, BillCycleException::notFound);
    }
}
