package dev.discountdesk.client.sessions.rest;

import dev.discountdesk.client.sessions.application.EndedSessions;
import dev.discountdesk.contracts.Roles;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.request.Parameters;
import dev.discountdesk.platform.request.Requests;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** The console calls it with its user's token. Only the encrypted cookie holds a session's id, so nobody can end another's. */
@Path("/api/v1/ended-sessions/{id}")
@RolesAllowed(Roles.VIEWER)
public class EndedSessionResource {
    private static final Problem NOT_ENDED =
            Problem.notFound("SESSION_NOT_ENDED", "Nobody has signed out of this session.");
    private static final Problem TOO_MANY = Problem.of(
            429,
            "TOO_MANY_SESSIONS",
            "Too many sessions were ended",
            "One user may have " + EndedSessions.MAX_PER_CALLER + " ended sessions that have not expired.");

    private final Requests requests;
    private final EndedSessions sessions;

    EndedSessionResource(Requests requests, EndedSessions sessions) {
        this.requests = requests;
        this.sessions = sessions;
    }

    @PUT
    public Uni<Response> put(@RestPath String id, RoutingContext http) {
        UUID session = Parameters.path("id", id, Parameters::uuid);
        return requests.read(http, EndedSessionRequest.class, new Parameters(http).strict())
                .chain(expiresAt -> sessions.end(session, expiresAt, Caller.of(http)))
                .map(isStored -> isStored ? Response.noContent().build() : TOO_MANY.toResponse());
    }

    @GET
    public Uni<Response> get(@RestPath String id, RoutingContext http) {
        new Parameters(http).strict().check();
        return sessions.hasEnded(Parameters.id(id, NOT_ENDED::exception))
                .map(hasEnded -> hasEnded ? Response.noContent().build() : NOT_ENDED.toResponse());
    }
}
