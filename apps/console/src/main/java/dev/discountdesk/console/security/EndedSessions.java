package dev.discountdesk.console.security;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpRequest;
import io.vertx.mutiny.ext.web.client.HttpResponse;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** The sessions that were signed out of, which client-service keeps for all replicas. It is asked in the user's name. */
@Singleton
class EndedSessions {
    private static final Logger LOG = Logger.getLogger(EndedSessions.class);
    private static final long TIMEOUT_MILLIS = 10_000;
    private static final int STORED = 204;

    /**
     * The session is not stored, or the service is older than the route. Or the token is refused, and then so is every
     * other call of that session.
     */
    private static final Set<Integer> NOT_STORED = Set.of(404, 401, 403);

    private final WebClient http;
    private final String url;

    EndedSessions(Vertx vertx, @ConfigProperty(name = "discount-desk.client-service.url") String service) {
        http = WebClient.create(vertx);
        url = service.replaceFirst("/$", "") + "/api/v1/ended-sessions/";
    }

    Uni<Boolean> contains(Session session, String accessToken) {
        return isStored(request(HttpMethod.GET, session, accessToken)
                .send()
                // The connection may have been to a replica that has just stopped.
                .onFailure(failure -> !(failure instanceof TimeoutException))
                .retry()
                .atMost(1));
    }

    /** Gives whether it was stored. */
    Uni<Boolean> add(Session session, String accessToken) {
        return isStored(request(HttpMethod.PUT, session, accessToken)
                .sendJsonObject(JsonObject.of("expiresAt", session.expiresAt().toString())));
    }

    private HttpRequest<Buffer> request(HttpMethod method, Session session, String accessToken) {
        return http.requestAbs(method, url + session.id())
                .bearerTokenAuthentication(accessToken)
                .timeout(TIMEOUT_MILLIS);
    }

    private static Uni<Boolean> isStored(Uni<HttpResponse<Buffer>> call) {
        return call.map(answer -> {
                    if (answer.statusCode() != STORED && !NOT_STORED.contains(answer.statusCode())) {
                        throw new IllegalStateException("It answered " + answer.statusCode());
                    }
                    return answer.statusCode() == STORED;
                })
                .onFailure()
                .transform(failure -> {
                    LOG.warnf("The client service is not answering about sessions: %s", failure.toString());
                    return new ApiException(Problem.unavailable("client service"));
                });
    }
}
