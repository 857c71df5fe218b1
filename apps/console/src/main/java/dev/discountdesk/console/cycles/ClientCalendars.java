package dev.discountdesk.console.cycles;

import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.BillCyclesApi;
import dev.discountdesk.console.api.Client;
import dev.discountdesk.console.api.ClientsApi;
import dev.discountdesk.console.web.Part;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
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

    /** A client that does not exist has an empty calendar. */
    public Part<ClientCalendar> of(@Nullable Client client) {
        Part<List<Client.Membership>> memberships =
                Part.list(() -> client == null ? List.of() : clients.memberships(client.id()));
        Part<List<BillCycle>> cycles = Part.list(() -> memberships.value().stream()
                .map(Client.Membership::group)
                .distinct()
                .flatMap(group -> billing.ofGroup(group).stream())
                .toList());
        return new Part<>(
                ClientCalendar.of(memberships.value(), cycles.value(), LocalDate.now(clock)),
                memberships.trouble() == null ? cycles.trouble() : memberships.trouble());
    }
}
