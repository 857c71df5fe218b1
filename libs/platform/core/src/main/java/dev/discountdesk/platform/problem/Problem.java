package dev.discountdesk.platform.problem;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.discountdesk.platform.json.Json;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem. Nothing in it may hold a stack trace, SQL or a class name. */
public record Problem(
        String title,
        int status,
        String code,
        @Nullable String detail,
        @Nullable List<? extends Fault> errors,
        @Nullable Integer errorCount) {
    public static final String MEDIA_TYPE = "application/problem+json";
    private static final String RETRY_AFTER_SECONDS = "2";

    public static Problem of(int status, String code, String title, String detail) {
        return new Problem(title, status, code, detail, null, null);
    }

    public static Problem malformed(List<? extends Fault> errors, int errorCount) {
        return new Problem("The request is malformed", 400, "MALFORMED_REQUEST", null, errors, errorCount);
    }

    public static Problem malformed(Fault error) {
        return malformed(List.of(error), 1);
    }

    public static Problem notFound(String code, String detail) {
        return of(404, code, "Not found", detail);
    }

    public static Problem unavailable(String detail) {
        return of(503, "SERVICE_UNAVAILABLE", "The service is unavailable", detail);
    }

    public static Problem overloaded() {
        return of(503, "OVERLOADED", "The service is overloaded", "Too much is under way. Try again shortly.");
    }

    /** Without a type, RFC 9457 would want the title to be the phrase of the status. */
    @JsonProperty
    public String type() {
        return "urn:discount-desk:problem:" + code.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public ProblemException exception() {
        return new ProblemException(this);
    }

    public Response toResponse() {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header("Retry-After", status == 503 ? RETRY_AFTER_SECONDS : null)
                .header("WWW-Authenticate", status == 401 ? "Bearer" : null)
                .entity(Json.write(this))
                .build();
    }

    /** Answers a request that has not reached a resource. */
    public void answer(RoutingContext http) {
        HttpServerResponse response = http.response().setStatusCode(status).putHeader("Content-Type", MEDIA_TYPE);
        if (status == 503) {
            response.putHeader("Retry-After", RETRY_AFTER_SECONDS);
        }
        response.end(Json.write(this));
        // An unread body would stall the connection.
        http.request().resume();
    }
}
