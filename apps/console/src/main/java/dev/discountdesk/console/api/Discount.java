package dev.discountdesk.console.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record Discount(
        String id,
        String clientId,
        String service,
        String type,
        @JsonUnwrapped Terms terms,
        LocalDate from,
        @Nullable LocalDate to,
        String orderId,
        @Nullable String continues)
        implements Valued, Dated {

    public boolean activeOn(LocalDate day) {
        return touches(day, day);
    }
}
