package dev.discountdesk.console.clients;

import static dev.discountdesk.console.web.Fields.absentIfBlank;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientFilesApi;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Query;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.cycles.ClientCalendar;
import dev.discountdesk.console.cycles.ClientCalendars;
import dev.discountdesk.console.timeline.Timeline;
import dev.discountdesk.console.timeline.Window;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Part;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A client's page: its timeline, discounts, services, bill groups and latest orders. Each change carries the ETag that the page showed. */
@Path("/clients/{id}")
@Produces(Answers.HTML)
@Blocking
public class ClientResource {

    private static final int LATEST_ORDERS = 8;

    @CheckedTemplate(basePath = "clients")
    static class Templates {
        static native TemplateInstance client(
                Client client,
                String etag,
                Timeline timeline,
                Page<Discount> discounts,
                Part<ClientCalendar> calendar,
                Part<Page<Order>> orders,
                LocalDate today);
    }

    private final ClientsApi clients;
    private final ClientFilesApi files;
    private final ClientCalendars calendars;
    private final OrdersApi orders;
    private final Clock clock;

    ClientResource(
            @RestClient ClientsApi clients,
            @RestClient ClientFilesApi files,
            ClientCalendars calendars,
            @RestClient OrdersApi orders,
            Clock clock) {
        this.clients = clients;
        this.files = files;
        this.calendars = calendars;
        this.orders = orders;
        this.clock = clock;
    }

    @GET
    public TemplateInstance show(@RestPath String id, @RestQuery @DefaultValue("") String month) {
        Tagged<Client> stored = clients.get(id);
        Client client = stored.value();
        Page<Discount> discounts = clients.discountsOf(id);
        Part<ClientCalendar> calendar = calendars.of(client);
        LocalDate today = LocalDate.now(clock);
        Window window = Fields.day(month + "-01")
                .map(YearMonth::from)
                .map(Window::startingIn)
                .orElseGet(() -> Window.around(today));
        return Templates.client(
                client,
                stored.etag(),
                Timeline.of(window, today, discounts.items(), calendar.value().cycles(), List.of()),
                discounts,
                calendar,
                Part.page(() -> orders.latest(Query.of("clientId", id), null, LATEST_ORDERS)),
                today);
    }

    @GET
    @Path("discounts.{extension}")
    public Response discounts(@RestPath String id, @RestPath String extension, RoutingContext exchange) {
        Query own = Query.of("clientId", clients.get(id).value().id());
        return Answers.download(
                "discounts-" + id, extension, type -> files.discounts(own.parameters(), type), exchange);
    }

    @POST
    @Path("move")
    public Response move(
            @RestPath String id,
            @RestForm @DefaultValue("") String etag,
            @RestForm @DefaultValue("") String billGroup,
            @RestForm @DefaultValue("") String billedFrom) {
        clients.update(id, etag, clients.get(id).value().movedTo(absentIfBlank(billGroup), absentIfBlank(billedFrom)));
        return backTo(id);
    }

    @POST
    @Path("services/{code}/remove")
    public Response removeService(@RestPath String id, @RestPath String code, @RestForm @DefaultValue("") String etag) {
        clients.removeService(id, code, etag);
        return backTo(id);
    }

    @POST
    @Path("erase")
    public Response erase(@RestPath String id, @RestForm @DefaultValue("") String etag) {
        clients.erase(id, etag);
        return backTo(id);
    }

    @POST
    @Path("delete")
    public Response delete(@RestPath String id, @RestForm @DefaultValue("") String etag) {
        clients.delete(id, etag);
        return Answers.goTo(Address.of("/search"));
    }

    private static Response backTo(String id) {
        return Answers.goTo(Address.of("/clients").then(id));
    }
}
