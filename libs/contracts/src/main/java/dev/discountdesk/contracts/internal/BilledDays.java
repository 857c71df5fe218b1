package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.value.ClientId;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** How far some clients are billed. One that does not exist, or was never billed, is left out. */
public record BilledDays(List<LastDay> lastDays) {
    public static final int MAX_CLIENTS = 500;

    /** The last day on which a cycle that is not void covers the client. */
    public record LastDay(ClientId clientId, LocalDate day) {}

    /** Names up to {@link #MAX_CLIENTS}. */
    public record Request(Set<ClientId> clients) {}
}
