package dev.discountdesk.console.approvals;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderFilesApi;
import dev.discountdesk.console.api.OrderImportsApi;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.Answers;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Approves or declines all that an import has waiting, provided that is as many orders as the page showed. */
@Path("/approvals/imports/{id}")
@Produces(Answers.HTML)
@Blocking
public class ImportApprovalsResource {
    private static final int DECLINED_AT_ONCE = 200;

    @CheckedTemplate(basePath = "approvals")
    static class Templates {
        static native TemplateInstance importApproved(String id, Verdicts verdicts, int skipped);

        static native TemplateInstance importDeclined(String id, int declined, int left);
    }

    /** What has become of an import's approved orders. Approving submits them, and another rule may then refuse some. */
    public record Verdicts(int pending, int granted, int refused) {}

    private final OrdersApi orders;
    private final OrderFilesApi files;
    private final OrderImportsApi imports;

    ImportApprovalsResource(
            @RestClient OrdersApi orders, @RestClient OrderFilesApi files, @RestClient OrderImportsApi imports) {
        this.orders = orders;
        this.files = files;
        this.imports = imports;
    }

    @POST
    @Path("approve")
    public Response approve(@RestPath String id, @RestForm int expected) {
        try {
            return Answers.html(verdicts(id, files.approveAll(id, expected).skipped()));
        } catch (ApiException e) {
            if (!e.problem().isOutOfDate()) {
                throw e;
            }
            return changed(id);
        }
    }

    /** The pending ones are counted first, so that the other counts are final once there are none. */
    @GET
    @Path("verdicts")
    public TemplateInstance verdicts(@RestPath String id, @RestQuery int skipped) {
        return Templates.importApproved(
                id, new Verdicts(approved(id, "DRAFT"), approved(id, "VALIDATED"), approved(id, "INVALID")), skipped);
    }

    /** The API declines one order at a time. */
    @POST
    @Path("decline")
    public Response decline(@RestPath String id, @RestForm int expected, @RestForm @Nullable String reason) {
        Page<Order> awaiting = orders.latest(ApprovalsResource.awaiting(id), null, DECLINED_AT_ONCE);
        if (imports.get(id).awaitingApproval() != expected) {
            return changed(id);
        }
        int declined = 0;
        for (Order order : awaiting.items()) {
            try {
                orders.decline(order.id(), order.etag(), new OrdersApi.Reason(reason));
                declined++;
            } catch (ApiException e) {
                if (!e.problem().hasCode("SELF_APPROVAL") && !e.problem().isOutOfDate()) {
                    throw e;
                }
            }
        }
        return Answers.html(
                Templates.importDeclined(id, declined, imports.get(id).awaitingApproval()));
    }

    private int approved(String importId, String state) {
        return orders.count(Query.of("importId", importId)
                        .with("approved", true)
                        .with("state", state)
                        .parameters())
                .count();
    }

    private static Response changed(String importId) {
        return Answers.goTo(
                new ApprovalsResource.Place(importId, null).from(null).with("changed", true));
    }
}
