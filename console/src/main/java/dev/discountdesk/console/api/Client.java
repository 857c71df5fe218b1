package dev.discountdesk.console.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

public record Client(String id, String name, @Nullable String email, String currency, List<Service> services) {

    public record Service(
            String code, @Nullable String name, @Nullable Boolean enabled) {

        public boolean disabled() {
            return Boolean.FALSE.equals(enabled);
        }
    }

    /** What a PUT writes. It holds the text as typed, and the API judges it. */
    public record Request(
            @Nullable String name,
            @Nullable String email,
            @Nullable String currency,
            List<Service> services) {}
}
