package dev.discountdesk.billing.rest;

import dev.discountdesk.billing.application.BillSchedules;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.problem.ProblemException;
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
import org.jboss.resteasy.reactive.RestPath;

@Path(BillScheduleResource.PATH)
public class BillScheduleResource {
    static final String PATH = "/api/v1/bill-schedules";

    private final Requests requests;
    private final BillSchedules schedules;

    BillScheduleResource(Requests requests, BillSchedules schedules) {
        this.requests = requests;
        this.schedules = schedules;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        return ListFile.of("bill-schedules.csv", ScheduleView.HEADER, ScheduleView::cells)
                .answer(
                        http,
                        new Parameters(http).strict(),
                        cursor -> new BillGroup(cursor.get(0)),
                        page -> schedules.list(page).map(found -> found.map(ScheduleView::of)));
    }

    @PUT
    @Path("{group}")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<Response> put(@RestPath String group, RoutingContext http) {
        return requests.read(http, ScheduleRequest.class, new Parameters(http).strict())
                .map(steps -> steps.of(groupOf(group)))
                .chain(schedule -> schedules
                        .put(schedule, Precondition.of(http)::require)
                        .chain(hasReplaced -> schedules
                                .progressOf(schedule)
                                .map(progress -> answer(hasReplaced ? 200 : 201, progress))));
    }

    @GET
    @Path("{group}")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> get(@RestPath String group, RoutingContext http) {
        new Parameters(http).strict().check();
        return schedules
                .find(groupOf(group))
                .map(found -> answer(200, found.orElseThrow(BillScheduleResource::notFound)));
    }

    @DELETE
    @Path("{group}")
    @RolesAllowed(Roles.BILLING_ADMIN)
    public Uni<Void> delete(@RestPath String group, RoutingContext http) {
        new Parameters(http).strict().check();
        return schedules
                .delete(groupOf(group), Precondition.of(http)::require)
                .chain(wasThere -> wasThere
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().<Void>failure(notFound()));
    }

    private static Response answer(int status, BillSchedules.Progress progress) {
        return Response.status(status)
                .header("ETag", Precondition.tag(progress.schedule().version()))
                .entity(ScheduleView.of(progress))
                .build();
    }

    private static BillGroup groupOf(String text) {
        return Parameters.path("group", text, BillGroup::new);
    }

    private static ProblemException notFound() {
        return Problem.notFound("BILL_SCHEDULE_NOT_FOUND", "This bill group has no schedule.")
                .exception();
    }
}
