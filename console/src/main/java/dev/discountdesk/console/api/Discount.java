package dev.discountdesk.console.api;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record Discount(
        String service,
        String type,
        @Nullable String percent,
        @Nullable String amount,
        @Nullable String currency,
        LocalDate from,
        @Nullable LocalDate to,
        String orderId)
        implements Valued, Dated {

    public boolean endedBefore(LocalDate day) {
        return to != null && to.isBefore(day);
    }

    public boolean activeOn(LocalDate day) {
        return !from.isAfter(day) && !endedBefore(day);
    }
}
