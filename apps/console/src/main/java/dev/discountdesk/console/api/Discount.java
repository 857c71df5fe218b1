package dev.discountdesk.console.api;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record Discount(
        String id,
        String clientId,
        String service,
        String type,
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        @Nullable String per,
        LocalDate from,
        @Nullable LocalDate to,
        String orderId)
        implements Valued, Dated {

    public boolean activeOn(LocalDate day) {
        return touches(day, day);
    }
}
