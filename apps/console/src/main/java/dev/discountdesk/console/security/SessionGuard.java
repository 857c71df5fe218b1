package dev.discountdesk.console.security;

import io.quarkus.security.UnauthorizedException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Takes a cookie of a session that was signed out of, or is too old, for no cookie at all. */
class SessionGuard {
    private final EndedSessions ended;
    private final User user;

    SessionGuard(EndedSessions ended, User user) {
        this.ended = ended;
        this.user = user;
    }

    @ServerRequestFilter
    Uni<Void> check(RoutingContext http) {
        return Session.of(http)
                .map(session -> session.expiresAt().isBefore(Instant.now())
                        ? Uni.createFrom().item(true)
                        : ended.contains(session, user.accessToken().orElseThrow()))
                .orElse(Uni.createFrom().item(false))
                .invoke(isOver -> {
                    if (isOver) {
                        throw new UnauthorizedException();
                    }
                })
                .replaceWithVoid();
    }
}
