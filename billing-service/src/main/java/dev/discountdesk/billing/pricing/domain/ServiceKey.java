package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;

/** One service of one client. */
public record ServiceKey(ClientId client, ServiceCode code) {
    @Override
    public String toString() {
        return code + " of " + client;
    }
}
