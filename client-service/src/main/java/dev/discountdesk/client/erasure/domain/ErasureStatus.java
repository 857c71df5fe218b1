package dev.discountdesk.client.erasure.domain;

import dev.discountdesk.contracts.value.ClientId;
import java.time.Instant;
import java.util.List;

/**
 * A client's erasure.
 *
 * @param waitingFor the services that may still hold the client's text
 */
public record ErasureStatus(ClientId clientId, Instant requestedAt, String requestedBy, List<String> waitingFor) {
    public boolean isFinished() {
        return waitingFor.isEmpty();
    }
}
