package dev.discountdesk.client.domain;

import static java.util.Objects.requireNonNull;

import java.util.Currency;

/** A client's amounts are all in the currency that it was registered with. */
public final class CurrencyFixedException extends RuntimeException {
    CurrencyFixedException(Currency currency) {
        super("The client is billed in " + currency + ", and that never changes.");
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
