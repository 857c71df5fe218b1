package dev.discountdesk.console.security;

import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** One sign-in. Its id stays the same while its tokens are refreshed, so that all its cookies can be ended at once. */
record Session(UUID id, Instant expiresAt) {
    /** After this the user signs in again, so an ended session need not be remembered for longer. */
    static final Duration LIFETIME = Duration.ofHours(24);

    static Optional<Session> of(RoutingContext http) {
        return Optional.ofNullable(http.get(Session.class.getName()));
    }

    void attachTo(RoutingContext http) {
        http.put(Session.class.getName(), this);
    }
}
