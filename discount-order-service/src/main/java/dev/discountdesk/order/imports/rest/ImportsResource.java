package dev.discountdesk.order.imports.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.order.domain.ReversalStart;
import dev.discountdesk.order.imports.application.ImportApprovals;
import dev.discountdesk.order.imports.application.ImportReversals;
import dev.discountdesk.order.imports.application.ImportUndoing;
import dev.discountdesk.order.imports.application.ImportWithdrawals;
import dev.discountdesk.order.imports.application.Imports;
import dev.discountdesk.order.imports.domain.ImportProgress;
import dev.discountdesk.order.rest.IdempotencyKeyHeader;
import dev.discountdesk.order.rest.OrderView;
import dev.discountdesk.order.rest.ReasonRequest;
import dev.discountdesk.order.rest.ReversalParameters;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Prefer;
import dev.discountdesk.platform.request.Requests;
import dev.discountdesk.platform.upload.SingleFile;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Lists the stored imports, and approves, withdraws or undoes one as a whole. */
@Path(OrderView.PATH)
public class ImportsResource {
    private static final ListFile<ImportProgress> FILE = new ListFile<>(
            "imports.csv",
            List.of(
                    "id",
                    "createdAt",
                    "createdBy",
                    "orders",
                    "pending",
                    "validated",
                    "invalid",
                    "awaitingApproval",
                    "withdrawn",
                    "skipped"),
            each -> Stream.of(ListFile.cells(
                    each.id(),
                    each.createdAt(),
                    each.createdBy(),
                    each.orders(),
                    each.pending(),
                    each.validated(),
                    each.invalid(),
                    each.awaitingApproval(),
                    each.withdrawn(),
                    each.skipped())));

    private final Imports imports;
    private final ImportApprovals approvals;
    private final ImportWithdrawals withdrawals;
    private final ImportReversals reversals;
    private final ImportUndoing undoing;
    private final SingleFile singleFile;
    private final Requests requests;

    ImportsResource(
            Imports imports,
            ImportApprovals approvals,
            ImportWithdrawals withdrawals,
            ImportReversals reversals,
            ImportUndoing undoing,
            SingleFile singleFile,
            Requests requests) {
        this.imports = imports;
        this.approvals = approvals;
        this.withdrawals = withdrawals;
        this.reversals = reversals;
        this.undoing = undoing;
        this.singleFile = singleFile;
        this.requests = requests;
    }

    @GET
    @Path("imports")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> list(RoutingContext http) {
        return FILE.answer(http, new Parameters(http), key -> UUID.fromString(key.get(0)), imports::list);
    }

    @POST
    @Path("imports/{id}/approve")
    @RolesAllowed(Roles.APPROVER)
    public Uni<Response> approve(@RestPath String id, RoutingContext http) {
        UUID importId = Parameters.id(id, Imports::notFound);
        Parameters parameters = new Parameters(http);
        Integer expected = parameters.query("expected", ImportsResource::count);
        parameters.check();
        return approvals
                .approve(importId, expected, Caller.of(http))
                .call(() -> imports.progress(importId, Prefer.waitOf(http)))
                .map(counts -> Response.accepted(counts)
                        .type(MediaType.APPLICATION_JSON_TYPE)
                        .header("Location", OrderView.PATH + "/imports/" + importId)
                        .build());
    }

    @POST
    @Path("imports/{id}/withdraw")
    @RolesAllowed({Roles.ORDER_CLERK, Roles.APPROVER})
    public Uni<ImportWithdrawals.Count> withdraw(@RestPath String id, RoutingContext http) {
        return requests.read(http, ReasonRequest.class, new Parameters(http).strict())
                .chain(reason -> withdrawals.withdraw(Parameters.id(id, Imports::notFound), reason, Caller.of(http)));
    }

    /** It takes turns with uploads, since the reversals take as much memory as a file. It holds no bytes while it waits. */
    @POST
    @Path("imports/{id}/reverse")
    @RolesAllowed(Roles.ORDER_CLERK)
    public Uni<ImportUndoing.Outcome> reverse(@RestPath String id, RoutingContext http) {
        Parameters parameters = new Parameters(http).strict();
        ImportUndoing.Command command = new ImportUndoing.Command(
                Parameters.id(id, Imports::notFound),
                ReversalParameters.startOf(parameters),
                parameters.query("expected", ImportsResource::count));
        boolean preview = parameters.flag("preview", false);
        String key = IdempotencyKeyHeader.of(parameters);
        Caller caller = Caller.of(http);
        return requests.read(http, ReasonRequest.class, parameters)
                .chain(reason -> singleFile.inTurn(
                        0, () -> preview ? undoing.preview(command) : undoing.undo(command, reason, key, caller)));
    }

    @GET
    @Path("imports/{id}/reversal")
    @Produces({ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed(Roles.VIEWER)
    public Uni<Response> reversal(@RestPath String id, RoutingContext http) {
        UUID importId = Parameters.id(id, Imports::notFound);
        Parameters parameters = new Parameters(http);
        ReversalStart start = ReversalParameters.startOf(parameters);
        parameters.check();
        return reversals
                .of(importId, start)
                .chain(pages -> new ListDownload<ReversalRow>(
                                "reversal-" + importId + ".csv",
                                ReversalRow.HEADER,
                                after -> pages.after(after).map(ReversalRow::rowsOf),
                                ReversalRow::cells)
                        .send(http));
    }

    private static Integer count(String text) {
        if (!text.matches("[0-9]{1,9}")) {
            throw new InvalidValueException("INVALID_FORMAT", "must be a whole number of orders, such as 120.");
        }
        return Integer.valueOf(text);
    }
}
