package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.value.ClientId;
import java.util.Currency;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why a well-formed charge cannot be priced.
 *
 * @param index the charge's place in its call
 */
public record Refusal(
        int index, Reason reason, String detail, @Nullable String rejectedValue) {
    /** The index of what concerns no one entry. */
    public static final int WHOLE_CALL = -1;

    public enum Reason {
        CLIENT_NOT_FOUND,
        SERVICE_NOT_FOUND,
        CURRENCY_MISMATCH,
        CHARGE_OUTSIDE_CYCLE,
        TOO_MANY_DISCOUNTS,
        CHARGE_ID_REUSED,
        REFUND_UNMATCHED,
        REFUND_TOO_LARGE,
        /** Of an item of a what-if, as is the next. */
        DISCOUNT_NOT_FOUND,
        NOT_MOVABLE
    }

    /** Unless the client, null for an unknown one, has or once had the service. */
    public static Optional<Refusal> ofService(int index, ServiceKey service, @Nullable ClientFacts client) {
        if (client == null) {
            return Optional.of(clientNotFound(index, service.client()));
        }
        if (!client.has(service.code())) {
            return Optional.of(new Refusal(
                    index,
                    Reason.SERVICE_NOT_FOUND,
                    client.id() + " has no service " + service.code() + ".",
                    service.code().value()));
        }
        return Optional.empty();
    }

    /** Unless the client is billed in that currency. */
    public static Optional<Refusal> ofCurrency(int index, Currency currency, ClientFacts client) {
        if (client.currency().equals(currency)) {
            return Optional.empty();
        }
        return Optional.of(new Refusal(
                index,
                Reason.CURRENCY_MISMATCH,
                client.id() + " is billed in " + client.currency() + ", not " + currency + ".",
                currency.getCurrencyCode()));
    }

    public static Refusal clientNotFound(int index, ClientId client) {
        return new Refusal(index, Reason.CLIENT_NOT_FOUND, "There is no client " + client + ".", client.value());
    }

    public static Refusal tooManyDiscounts(int index, String detail) {
        return new Refusal(index, Reason.TOO_MANY_DISCOUNTS, detail, null);
    }
}
