package dev.discountdesk.client.domain;

import static java.util.Objects.requireNonNullElse;

import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The changes that a PATCH asks for. Null keeps what is stored.
 *
 * @param email empty to remove it
 * @param services each adds or changes its code, and the others stay
 */
public record ClientPatch(
        @Nullable String name,
        @Nullable String email,
        @Nullable Currency currency,
        List<ServiceChange> services,
        BillGroupChoice billGroup) {

    public ClientProfile over(ClientProfile stored) {
        return new ClientProfile(
                requireNonNullElse(name, stored.name()),
                changed(stored.email(), email),
                requireNonNullElse(currency, stored.currency()),
                stored.services().with(services));
    }

    static @Nullable String changed(@Nullable String stored, @Nullable String wanted) {
        if (wanted == null) {
            return stored;
        }
        return wanted.isEmpty() ? null : wanted;
    }
}
