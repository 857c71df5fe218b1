package dev.discountdesk.contracts.value;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The ISO 4217 currencies that one can bill in. */
public final class Currencies {
    private static final Map<String, Currency> BY_CODE = Currency.getAvailableCurrencies().stream()
            // Gold, XXX and the like have no minor unit to round to.
            .filter(currency -> currency.getDefaultFractionDigits() >= 0)
            .collect(Collectors.toUnmodifiableMap(Currency::getCurrencyCode, currency -> currency));

    private Currencies() {}

    public static Currency parse(String code) {
        Currency currency = BY_CODE.get(code.toUpperCase(Locale.ROOT));
        if (currency == null) {
            throw new InvalidValueException(
                    "INVALID_CURRENCY", "must be the ISO 4217 code of a currency, such as EUR.");
        }
        return currency;
    }
}
