package dev.discountdesk.console.api;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A client, with its latest bill group. */
public record Client(
        String id,
        String name,
        @Nullable String email,
        String currency,
        List<Service> services,
        String billGroup,
        boolean erased,
        @Nullable Erasure erasure) {

    /** Only a client that is read by its id has this. It names the services that have not finished erasing. */
    public record Erasure(Instant requestedAt, String requestedBy, List<String> waitingFor) {}

    public record Service(
            String code, @Nullable String name, @Nullable Boolean enabled) {

        public boolean disabled() {
            return Boolean.FALSE.equals(enabled);
        }
    }

    /** The days on which a client belongs to a bill group. Either end may be open. */
    public record Membership(
            String group,
            @Nullable LocalDate from,
            @Nullable LocalDate to) {}

    /** What a PUT writes. It holds the text as typed, and the API judges it. */
    public record Request(
            @Nullable String name,
            @Nullable String email,
            @Nullable String currency,
            List<Service> services,
            @Nullable String billGroup,
            @Nullable String billedFrom) {}

    public Request movedTo(@Nullable String group, @Nullable String from) {
        return new Request(name, email, currency, services, group, from);
    }
}
