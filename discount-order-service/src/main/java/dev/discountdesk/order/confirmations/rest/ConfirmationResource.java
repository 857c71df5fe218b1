package dev.discountdesk.order.confirmations.rest;

import dev.discountdesk.contracts.Roles;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.order.confirmations.application.Confirmations;
import dev.discountdesk.order.confirmations.domain.Confirmation;
import dev.discountdesk.order.confirmations.domain.ImportSummary;
import dev.discountdesk.order.domain.MailAddresses;
import dev.discountdesk.order.imports.application.Imports;
import dev.discountdesk.order.rest.ItemCells;
import dev.discountdesk.order.rest.OrderView;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.download.ListFile;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.request.Parameters;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

@Path(OrderView.PATH)
public class ConfirmationResource {
    private static final int MAX_SUBMISSIONS = 50;

    private static final ListFile<Confirmation> FILE = new ListFile<>(
            "confirmations.csv",
            ItemCells.headerAfter(
                    "orderId", "submission", "importId", "approvalId", "confirmTo", "clientId", "reference"),
            each -> ItemCells.rows(
                    each.items(),
                    each.orderId(),
                    each.submission(),
                    each.importId(),
                    each.approvalId(),
                    each.confirmTo(),
                    each.clientId(),
                    each.reference()));

    private final Confirmations confirmations;

    ConfirmationResource(Confirmations confirmations) {
        this.confirmations = confirmations;
    }

    @GET
    @Path("confirmations")
    @Produces({MediaType.APPLICATION_JSON, ListDownload.CSV_TYPE, ListDownload.WORKBOOK_TYPE})
    @RolesAllowed({Roles.VIEWER, Roles.NOTIFICATION_SERVICE})
    public Uni<Response> list(RoutingContext http) {
        return confirmations
                .among(required(new Parameters(http), "submissions", ConfirmationResource::keys))
                .chain(found -> FILE.answer(http, found));
    }

    @GET
    @Path("imports/{id}/summary")
    @RolesAllowed({Roles.VIEWER, Roles.NOTIFICATION_SERVICE})
    public Uni<ImportSummary> summary(@RestPath String id, RoutingContext http) {
        UUID importId = Parameters.id(id, Imports::notFound);
        Parameters parameters = new Parameters(http);
        UUID approvalId = parameters.query("approvalId", Parameters::uuid);
        return confirmations.summary(importId, approvalId, required(parameters, "confirmTo", MailAddresses::checked));
    }

    private static <T> T required(Parameters parameters, String name, Function<String, T> parser) {
        T value = parameters.query(name, parser);
        parameters.check();
        if (value == null) {
            throw Problem.malformed(new Fault.InParameter("REQUIRED", name, name + " is required.", null))
                    .exception();
        }
        return value;
    }

    private static Set<Confirmation.Key> keys(String commaSeparated) {
        String[] keys = commaSeparated.split(",", -1);
        if (keys.length > MAX_SUBMISSIONS) {
            throw new InvalidValueException("TOO_MANY", "must hold at most " + MAX_SUBMISSIONS + " submissions.");
        }
        return Stream.of(keys).map(ConfirmationResource::key).collect(Collectors.toSet());
    }

    private static Confirmation.Key key(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 2 || !parts[1].matches("[0-9]{1,10}") || Long.parseLong(parts[1]) > Integer.MAX_VALUE) {
            throw new InvalidValueException("INVALID_FORMAT", "must be a comma-separated list of orderId:submission.");
        }
        return new Confirmation.Key(Parameters.uuid(parts[0]), Integer.parseInt(parts[1]));
    }
}
