package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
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

    public record Review(
            Order order,
            String etag,
            Timeline timeline,
            @Nullable Effect effect,
            @Nullable String trouble) {}

    private final ClientsApi clients;
    private final ClientCalendars calendars;
    private final Clock clock;

    OrderReviews(@RestClient ClientsApi clients, ClientCalendars calendars, Clock clock) {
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
                stored.etag(),
                Timeline.of(
                        OrderPreviewer.windowFor(proposals, today),
                        today,
                        held,
                        calendar.value().cycles(),
                        proposals),
                Effect.of(form.rows(), held).orElse(null),
                calendar.trouble());
    }
}
