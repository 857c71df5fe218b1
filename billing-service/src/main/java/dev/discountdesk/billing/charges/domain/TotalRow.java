package dev.discountdesk.billing.charges.domain;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sums for one currency and one value of each key.
 *
 * @param lines null where parts are summed, as is {@code amount}
 */
public record TotalRow(
        Map<TotalKey, String> keys,
        Currency currency,
        @Nullable Long lines,
        @Nullable BigDecimal amount,
        BigDecimal discount) {
    public @Nullable BigDecimal net() {
        return amount == null ? null : amount.subtract(discount);
    }
}
