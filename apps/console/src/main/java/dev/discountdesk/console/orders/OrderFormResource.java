package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.cycles.ClientCalendar;
import dev.discountdesk.console.cycles.ClientCalendars;
import dev.discountdesk.console.security.Role;
import dev.discountdesk.console.security.User;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Part;
import dev.discountdesk.console.web.Remarks;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The order form: opening it, changing its rows, previewing it and sending it. */
@Path("/order-form")
@Produces(Answers.HTML)
@Blocking
public class OrderFormResource {

    @CheckedTemplate(basePath = "orders")
    static class Templates {
        static native TemplateInstance form(OrderForm form);

        static native TemplateInstance items(OrderForm form);

        static native TemplateInstance madeGood(OrderForm form, MadeGood madeGood);

        static native TemplateInstance preview(OrderForm form, OrderPreview preview);

        static native TemplateInstance malformed(OrderForm form, Remarks remarks);
    }

    private final OrdersApi orders;
    private final ClientsApi clients;
    private final ClientCalendars calendars;
    private final OrderFormPages pages;
    private final MakingGood makingGood;
    private final OrderPreviewer previewer;
    private final User user;
    private final Clock clock;

    OrderFormResource(
            @RestClient OrdersApi orders,
            @RestClient ClientsApi clients,
            ClientCalendars calendars,
            OrderFormPages pages,
            MakingGood makingGood,
            OrderPreviewer previewer,
            User user,
            Clock clock) {
        this.orders = orders;
        this.clients = clients;
        this.calendars = calendars;
        this.pages = pages;
        this.makingGood = makingGood;
        this.previewer = previewer;
        this.user = user;
        this.clock = clock;
    }

    /** To end, replace or move a discount, {@code notBefore} names it by its first day. */
    @GET
    public TemplateInstance start(
            @RestQuery @DefaultValue("") String clientId,
            @RestQuery @DefaultValue("") String action,
            @RestQuery @DefaultValue("") String service,
            @RestQuery @DefaultValue("") String type,
            @RestQuery @DefaultValue("") String notBefore) {
        user.require(Role.ORDER_CLERK);
        ItemRow.Action wanted = ItemRow.Action.named(action);
        // A replacement must start from the discount as it stands, so that form does not open without it.
        Client client = wanted == ItemRow.Action.ADD
                ? clientIfAvailable(clientId)
                : clients.find(clientId).orElse(null);
        List<Discount> held = wanted == ItemRow.Action.ADD ? List.of() : pages.heldBy(client);
        Part<ClientCalendar> calendar = calendars.of(client);
        LocalDate today = LocalDate.now(clock);
        ItemRow first = held.stream()
                .filter(discount ->
                        discount.service().equals(service) && discount.type().equals(type))
                .filter(discount -> discount.from().toString().equals(notBefore))
                .findFirst()
                .map(discount -> FirstRow.changing(wanted, discount, currencyOf(client), calendar, today))
                .orElseGet(() -> FirstRow.adding(wanted, service, type, currencyOf(client), calendar.value(), today));
        return pages.of(OrderForm.starting(clientId, List.of(first)), client, null);
    }

    @GET
    @Path("{id}")
    public TemplateInstance edit(@RestPath String id, @RestQuery boolean makeGood) {
        user.require(Role.ORDER_CLERK);
        Tagged<Order> order = orders.get(id);
        if (!order.value().allows("edit")) {
            throw new ApiException(Problem.of(
                    409,
                    "This order cannot be edited",
                    "It is in effect already, awaits its verdict, or was withdrawn."));
        }
        Client client = clientIfAvailable(order.value().clientId());
        OrderForm form = OrderForm.editing(order, currencyOf(client));
        MadeGood madeGood = makeGood ? makingGood.of(form) : null;
        return pages.of(madeGood == null ? form : madeGood.form(), client, madeGood);
    }

    /** Draws the form as it was typed before a reload, from the fields that the browser kept. */
    @POST
    @Path("restore")
    public TemplateInstance restore() {
        return Templates.form(posted());
    }

    @POST
    @Path("rows")
    public TemplateInstance addRow() {
        return Templates.items(posted().withAnotherRow());
    }

    @POST
    @Path("rows/{row}/remove")
    public TemplateInstance removeRow(@RestPath int row) {
        return Templates.items(posted().without(row));
    }

    @POST
    @Path("rows/{row}/period")
    public TemplateInstance takeSuggestion(
            @RestPath int row, @RestQuery @DefaultValue("") String from, @RestQuery @DefaultValue("") String to) {
        return Templates.items(posted().withPeriod(row, from, to));
    }

    @POST
    @Path("rows/{row}/current")
    public TemplateInstance takeCurrentDiscount(@RestPath int row) {
        OrderForm form = posted();
        return Templates.items(
                form.withCurrentTarget(row, clients.discountsOf(form.clientId()).items()));
    }

    @POST
    @Path("make-good")
    public TemplateInstance makeGood() {
        MadeGood madeGood = makingGood.of(posted());
        return Templates.madeGood(madeGood.form(), madeGood);
    }

    @POST
    @Path("preview")
    public TemplateInstance preview() {
        OrderForm form = posted();
        return Templates.preview(form, previewer.preview(form));
    }

    @POST
    public Response send(@RestForm boolean draft) {
        OrderForm form = posted();
        Remarks unreadable = form.addFaultsTo(new Remarks());
        if (unreadable.errors() > 0) {
            return Answers.html(Templates.malformed(form, unreadable));
        }
        Outgoing outgoing = form.whole();
        try {
            return Answers.goTo(
                    form.creates()
                            ? pageOf(orders.create(outgoing.request(), !draft, form.guard())
                                    .id())
                            : saveEdit(form, outgoing.request(), !draft));
        } catch (ApiException e) {
            if (e.status() != 400) {
                throw e;
            }
            return Answers.html(Templates.malformed(form, outgoing.placeFaults(e.problem())));
        }
    }

    private Address saveEdit(OrderForm form, OrderRequest request, boolean submit) {
        Order edited = orders.edit(form.orderId(), form.guard(), request);
        try {
            if (submit) {
                orders.submit(edited.id(), edited.etag());
            }
            return pageOf(form.orderId());
        } catch (ApiException e) {
            // The edit is stored and the form's ETag is spent, so the way on is the order's own page.
            return pageOf(form.orderId()).with("submitFailed", true);
        }
    }

    private @Nullable Client clientIfAvailable(String id) {
        return Part.load(() -> clients.find(id), Optional.<Client>empty())
                .value()
                .orElse(null);
    }

    private static String currencyOf(@Nullable Client client) {
        return client == null ? "" : client.currency();
    }

    private static Address pageOf(String orderId) {
        return Address.of("/orders").then(orderId);
    }

    private static OrderForm posted() {
        return OrderForm.read(Fields.posted());
    }
}
