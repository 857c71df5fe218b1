package dev.discountdesk.console.api;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a discount type is sold, and to whom. */
public record Campaign(
        @JsonFormat(shape = JsonFormat.Shape.STRING) @Nullable
        LocalDate soldFrom,

        @JsonFormat(shape = JsonFormat.Shape.STRING) @Nullable
        LocalDate soldUntil,

        @Nullable Integer maxClients,
        @Nullable Boolean oncePerClient,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> excludes) {

    public static final Campaign NONE = new Campaign(null, null, null, null, List.of());
}
