package dev.discountdesk.console.api;

import dev.discountdesk.console.security.User;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.regex.Pattern;

/** Sends each call in the name of the signed-in user, and keeps what came from a form from redirecting it. */
@Provider
@ApplicationScoped
public class EveryCall implements ClientRequestFilter {

    private static final Pattern EMPTY_OR_DOT_SEGMENT = Pattern.compile("/\\.{0,2}(/|$)");

    private final User user;

    EveryCall(User user) {
        this.user = user;
    }

    @Override
    public void filter(ClientRequestContext call) {
        if (EMPTY_OR_DOT_SEGMENT.matcher(call.getUri().getRawPath()).find()) {
            throw new ApiException(Problem.of(404, "Not found", "Nothing has this id."));
        }
        for (String name : List.of("If-Match", "Idempotency-Key")) {
            String value = call.getHeaderString(name);
            if (value != null && !value.matches("[ -~]{1,255}")) {
                throw new ApiException(Problem.of(400, "This form is incomplete", "Reload the page and try again."));
            }
        }
        // A download names its format in a parameter, which the REST client puts after the interface's JSON.
        String accepted = call.getHeaderString(HttpHeaders.ACCEPT);
        if (accepted != null) {
            call.getHeaders()
                    .putSingle(
                            HttpHeaders.ACCEPT,
                            accepted.substring(accepted.lastIndexOf(',') + 1).strip());
        }
        user.accessToken()
                .ifPresent(token -> call.getHeaders().putSingle(HttpHeaders.AUTHORIZATION, "Bearer " + token));
    }
}
