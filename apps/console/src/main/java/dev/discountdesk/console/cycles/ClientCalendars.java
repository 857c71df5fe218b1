package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.BillCyclesApi;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.api.CycleDays;
import dev.discountdesk.console.web.Part;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** Reads a client's bill groups, and the cycles of those groups alone. */
@Singleton
public class ClientCalendars {

    private final ClientsApi clients;
    private final BillCyclesApi billing;
    private final Clock clock;

    ClientCalendars(@RestClient ClientsApi clients, @RestClient BillCyclesApi billing, Clock clock) {
        this.clients = clients;
        this.billing = billing;
        this.clock = clock;
    }

    /** A client that does not exist has an empty calendar. Where its next cycle is unknown, next month stands in. */
    public Part<ClientCalendar> of(@Nullable Client client) {
        Part<List<Client.Membership>> memberships =
                Part.list(() -> client == null ? List.of() : clients.memberships(client.id()));
        ClientCalendar unbilled = ClientCalendar.of(
                memberships.value(),
                List.of(),
                CyclePeriod.of(YearMonth.now(clock).plusMonths(1)));
        return client == null || memberships.trouble() != null
                ? new Part<>(unbilled, memberships.trouble())
                : Part.load(() -> withCycles(client, memberships.value()), unbilled);
    }

    private ClientCalendar withCycles(Client client, List<Client.Membership> memberships) {
        List<BillCycle> cycles = memberships.stream()
                .map(Client.Membership::group)
                .distinct()
                .flatMap(group -> billing.ofGroup(group).stream())
                .toList();
        CycleDays upcoming =
                billing.next(client.billGroup(), LocalDate.now(clock).toString());
        return ClientCalendar.of(memberships, cycles, CyclePeriod.of(upcoming));
    }
}
