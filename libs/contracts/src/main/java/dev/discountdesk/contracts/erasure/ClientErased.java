package dev.discountdesk.contracts.erasure;

import dev.discountdesk.contracts.value.ClientId;
import java.time.Instant;

/** The data of the event that tells whoever holds personal data of this client to remove it. */
public record ClientErased(ClientId clientId, Instant erasedAt) {
    public static final String EVENT_TYPE = "ClientErased";
}
