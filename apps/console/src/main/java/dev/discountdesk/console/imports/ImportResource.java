package dev.discountdesk.console.imports;

import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderFilesApi;
import dev.discountdesk.console.api.OrderImport;
import dev.discountdesk.console.api.OrderImportsApi;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.web.Answers;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** One import of orders: its progress and its result. */
@Path("/imports")
@Produces(Answers.HTML)
@Blocking
public class ImportResource {

    private static final int ORDERS_LOOKED_AT = 20;

    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance progress(
                OrderImport progress, @Nullable String reverses, @Nullable String reversedBy, String key);

        static native TemplateInstance counts(OrderImport progress);
    }

    private final OrderImportsApi imports;
    private final OrderFilesApi files;
    private final OrdersApi orders;

    ImportResource(@RestClient OrderImportsApi imports, @RestClient OrderFilesApi files, @RestClient OrdersApi orders) {
        this.imports = imports;
        this.files = files;
        this.orders = orders;
    }

    @GET
    @Path("{id}")
    public TemplateInstance progress(@RestPath String id) {
        OrderImport progress = imports.get(id);
        List<Order> latest =
                orders.latest(Query.of("importId", id), null, ORDERS_LOOKED_AT).items();
        return Templates.progress(
                progress,
                importOf(latest, Order::reverses),
                importOf(latest, Order::reversedBy),
                UUID.randomUUID().toString());
    }

    /** Reversals link orders, so the link between two imports is that of their orders. */
    private @Nullable String importOf(List<Order> linking, Function<Order, @Nullable String> link) {
        return orders.withIds(linking.stream().map(link).filter(Objects::nonNull)).stream()
                .map(Order::importId)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @GET
    @Path("{id}/counts")
    public TemplateInstance counts(@RestPath String id) {
        return Templates.counts(imports.get(id));
    }

    @GET
    @Path("{id}/result.{extension}")
    public Response result(@RestPath String id, @RestPath String extension, RoutingContext exchange) {
        return Answers.download("import-" + id, extension, type -> files.result(id, type), exchange);
    }
}
