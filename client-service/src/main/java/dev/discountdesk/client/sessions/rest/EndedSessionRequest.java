package dev.discountdesk.client.sessions.rest;

import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.platform.Clocks;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record EndedSessionRequest(@Required @Nullable String expiresAt) implements Request<Instant> {
    private static final Duration LONGEST = Duration.ofHours(25);

    @Override
    public @Nullable Instant toCommand(Faults faults) {
        return faults.at("expiresAt").parse(expiresAt, EndedSessionRequest::expiry);
    }

    private static Instant expiry(String text) {
        try {
            Instant time = Instant.parse(text);
            if (Duration.between(Clocks.SYSTEM.instant(), time).abs().compareTo(LONGEST) > 0) {
                throw new InvalidValueException(
                        "OUT_OF_RANGE", "must lie within " + LONGEST.toHours() + " hours of now.");
            }
            return time;
        } catch (DateTimeException unreadable) {
            throw new InvalidValueException("INVALID_FORMAT", "must be a time such as 2027-01-31T17:00:00Z.");
        }
    }
}
