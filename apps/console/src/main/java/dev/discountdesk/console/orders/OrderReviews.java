package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.cycles.ClientCalendar;
import dev.discountdesk.console.cycles.ClientCalendars;
import dev.discountdesk.console.timeline.Proposal;
import dev.discountdesk.console.timeline.Timeline;
import dev.discountdesk.console.web.Part;
import dev.discountdesk.console.web.Remarks;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** Shows a stored order as its form would: on the client's timeline, and in one sentence. */
@Singleton
public class OrderReviews {

    /** It has every earlier decline, so that an approver knows why somebody said no before. */
    public record Review(
            Order order,
            List<Order.Event> declines,
            Timeline timeline,
            @Nullable Effect effect,
            @Nullable String trouble) {}

    private final OrdersApi orders;
    private final ClientsApi clients;
    private final ClientCalendars calendars;
    private final Clock clock;

    OrderReviews(@RestClient OrdersApi orders, @RestClient ClientsApi clients, ClientCalendars calendars, Clock clock) {
        this.orders = orders;
        this.clients = clients;
        this.calendars = calendars;
        this.clock = clock;
    }

    public Review of(Tagged<Order> stored) {
        OrderForm form = OrderForm.editing(stored, "");
        List<Discount> held = clients.discountsOf(form.clientId()).items();
        Part<ClientCalendar> calendar =
                calendars.of(clients.find(form.clientId()).orElse(null));
        List<Proposal> proposals = form.proposals(new Remarks(), held);
        LocalDate today = LocalDate.now(clock);
        return new Review(
                stored.value(),
                orders.history(form.orderId()).stream()
                        .filter(event -> event.event().equals("DECLINED"))
                        .toList(),
                Timeline.of(
                        OrderPreviewer.windowFor(proposals, today),
                        today,
                        held,
                        calendar.value().cycles(),
                        proposals),
                Effect.of(form.rows(), held, today).orElse(null),
                calendar.trouble());
    }
}
