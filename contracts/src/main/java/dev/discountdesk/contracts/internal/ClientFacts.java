package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.ServiceCode;
import java.util.Currency;
import java.util.List;
import java.util.Set;

/**
 * The answer to a {@link ClientQuery} for a client that exists.
 *
 * @param version rises with every change to the client or its discounts
 */
public record ClientFacts(
        ClientId id,
        long version,
        Currency currency,
        Set<ServiceCode> enabledServices,
        Set<ServiceCode> disabledServices,
        List<Discount> discounts) {
    /** The version of a client that does not exist. */
    public static final long UNKNOWN_CLIENT = 0;

    public boolean has(ServiceCode service) {
        return enabledServices.contains(service) || disabledServices.contains(service);
    }
}
