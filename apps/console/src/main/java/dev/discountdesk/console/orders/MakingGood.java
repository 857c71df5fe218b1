package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.QuotesApi;
import dev.discountdesk.console.cycles.ClientCalendars;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Turns an order that is refused for billed days into one for the free days, with a credit for the billed ones. */
@Singleton
class MakingGood {
    private final ClientsApi clients;
    private final ClientCalendars calendars;
    private final QuotesApi billing;
    private final Clock clock;

    MakingGood(@RestClient ClientsApi clients, ClientCalendars calendars, @RestClient QuotesApi billing, Clock clock) {
        this.clients = clients;
        this.calendars = calendars;
        this.billing = billing;
        this.clock = clock;
    }

    MadeGood of(OrderForm form) {
        Client client = clients.get(form.clientId()).value();
        ForgottenDiscount forgotten = new ForgottenDiscount(
                form.rows(),
                calendars.of(client).required().cycles(),
                clients.discountsOf(client.id()).items());
        List<ItemRow> late = forgotten.late();
        if (late.isEmpty()) {
            throw refusal("No discount of this order reaches into a bill cycle.");
        }
        if (late.stream().anyMatch(row -> row.action() == ItemRow.Action.MOVE)) {
            throw refusal("Billed days cannot be moved. Let the move begin after them first.");
        }
        QuotesApi.Difference owed = billing.whatIf(new QuotesApi.Supposition(
                client.id(), late.stream().flatMap(row -> row.items().stream()).toList()));
        List<ItemRow> rows = new ArrayList<>(forgotten.forTheFreeDays());
        if (new BigDecimal(owed.difference()).signum() > 0) {
            rows.add(forgotten.credit(owed.difference(), owed.currency(), LocalDate.now(clock)));
        }
        if (rows.isEmpty()) {
            throw refusal("All of its days are billed, and the recorded charges would have got no more off.");
        }
        return new MadeGood(form.withRows(rows), owed, forgotten.firstFreeDay(), forgotten.creditsSince());
    }

    private static ApiException refusal(String why) {
        return new ApiException(Problem.of(409, "This cannot be made good", why));
    }
}
