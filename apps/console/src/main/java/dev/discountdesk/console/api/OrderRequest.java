package dev.discountdesk.console.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order as it is sent. It holds the text as typed, and the API judges it. */
public record OrderRequest(
        @Nullable String clientId,
        @Nullable String reference,
        @Nullable String reason,
        @Nullable String confirmTo,
        List<Item> items) {

    public record Item(
            String action,
            @Nullable String service,
            @Nullable String type,
            @JsonUnwrapped Terms terms,
            @Nullable String from,
            @Nullable String to,
            @Nullable Integer months,
            @Nullable String discountId,
            @Nullable String discountTo,
            @Nullable String toService,
            @Nullable String resumeOn) {}
}
