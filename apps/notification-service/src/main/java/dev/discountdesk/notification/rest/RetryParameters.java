package dev.discountdesk.notification.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.notification.domain.Delivery.State;
import dev.discountdesk.notification.domain.RetrySelection;
import dev.discountdesk.platform.request.Parameters;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Set;

/** Reads which deliveries a request wants to have sent again. */
final class RetryParameters {
    private static final Set<State> RETRYABLE = Set.of(State.PARKED, State.REFUSED, State.DELIVERED);

    private RetryParameters() {}

    static RetrySelection read(RoutingContext http) {
        Parameters parameters = new Parameters(http);
        String destination = requireNonNullElse(parameters.query("destination", name -> name), "");
        boolean isNarrowed = !destination.isEmpty() && http.queryParams().contains("since");
        State state = requireNonNullElse(parameters.query("state", text -> state(text, isNarrowed)), State.PARKED);
        Instant since = parameters.query("since", text -> since(text, state));
        parameters.check();
        return new RetrySelection(state, destination, requireNonNullElse(since, Instant.EPOCH));
    }

    private static State state(String text, boolean isNarrowed) {
        State state = Parameters.oneOf(State.class).apply(text);
        if (!RETRYABLE.contains(state)) {
            throw invalid("must be PARKED, REFUSED or DELIVERED.");
        }
        if (state == State.DELIVERED && !isNarrowed) {
            throw invalid("DELIVERED needs destination and since, or every receiver would get everything again.");
        }
        return state;
    }

    private static Instant since(String text, State state) {
        if (state == State.PARKED) {
            throw invalid("goes with state=REFUSED or state=DELIVERED.");
        }
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            if (time.getYear() < 1900 || time.getYear() > 9999) {
                throw invalid("must lie in the years 1900 to 9999.");
            }
            return time.toInstant();
        } catch (DateTimeParseException unreadable) {
            throw invalid("must be a time such as 2027-02-12T09:30:00Z.");
        }
    }

    private static InvalidValueException invalid(String why) {
        return new InvalidValueException("INVALID_VALUE", why);
    }
}
