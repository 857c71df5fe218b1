package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.cycles.ClientCalendars;
import dev.discountdesk.console.security.Role;
import dev.discountdesk.console.security.User;
import dev.discountdesk.console.web.Answers;
import dev.discountdesk.console.web.Fields;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** "End all", "Pause all" and "Change plan": asks for the days, and opens the order form with an item for each discount. */
@Path("/order-form/all")
@Produces(Answers.HTML)
@Blocking
public class WholeClientResource {
    /** More rows than this would exceed the fields that a form may post. */
    private static final int MOST_ROWS = 200;

    @CheckedTemplate(basePath = "orders")
    static class Templates {
        static native TemplateInstance wholeClient(Client client, Question question, @Nullable String fault);
    }

    /** What was asked for, as it was typed. */
    public record Question(String action, String service, String from, String toService, String resumeOn) {
        public boolean pauses() {
            return action.equals("PAUSE");
        }

        public boolean changesPlan() {
            return action.equals("CHANGE_PLAN");
        }

        public String title() {
            if (changesPlan()) {
                return "Change plan";
            }
            return pauses() ? "Pause all discounts" : "End all discounts";
        }

        private Optional<String> fault() {
            LocalDate first = Fields.day(from).orElse(null);
            if (first == null) {
                return Optional.of("The first day is not a day in the calendar.");
            }
            if (pauses() && Fields.day(resumeOn).filter(first::isBefore).isEmpty()) {
                return Optional.of("The day to resume on must come after the first day of the pause.");
            }
            return changesPlan() && (toService.isEmpty() || toService.equals(service))
                    ? Optional.of("Choose the service that takes over.")
                    : Optional.empty();
        }

        private List<ItemRow> rowsFor(List<Discount> held, String currency) {
            WholeClient whole = new WholeClient(held, LocalDate.parse(from), currency);
            if (changesPlan()) {
                return whole.moved(service, toService);
            }
            return pauses() ? whole.paused(LocalDate.parse(resumeOn)) : whole.ended();
        }
    }

    private final ClientsApi clients;
    private final ClientCalendars calendars;
    private final OrderFormPages pages;
    private final User user;
    private final Clock clock;

    WholeClientResource(
            @RestClient ClientsApi clients, ClientCalendars calendars, OrderFormPages pages, User user, Clock clock) {
        this.clients = clients;
        this.calendars = calendars;
        this.pages = pages;
        this.user = user;
        this.clock = clock;
    }

    @GET
    public TemplateInstance open(
            @RestQuery @DefaultValue("") String clientId,
            @RestQuery @DefaultValue("END") String action,
            @RestQuery @DefaultValue("") String service,
            @RestQuery @Nullable String from,
            @RestQuery @DefaultValue("") String toService,
            @RestQuery @DefaultValue("") String resumeOn) {
        user.require(Role.ORDER_CLERK);
        Client client = clients.get(clientId).value();
        if (from == null) {
            LocalDate today = LocalDate.now(clock);
            LocalDate first = FirstRow.latest(
                    today, calendars.of(client).value().firstUnbilledDay().orElse(today));
            return Templates.wholeClient(client, new Question(action, service, first.toString(), "", ""), null);
        }
        Question question = new Question(action, service, from, toService, resumeOn);
        Optional<String> fault = question.fault();
        if (fault.isPresent()) {
            return Templates.wholeClient(client, question, fault.get());
        }
        Page<Discount> held = clients.discountsOf(client.id());
        List<ItemRow> rows = question.rowsFor(held.items(), client.currency());
        if (held.next() != null || rows.size() > MOST_ROWS) {
            return Templates.wholeClient(
                    client,
                    question,
                    "This client has too many discounts for one form. Import a file of orders instead.");
        }
        return rows.isEmpty()
                ? Templates.wholeClient(client, question, "No discount has days that this would change.")
                : pages.of(OrderForm.starting(client.id(), rows), client, null);
    }
}
