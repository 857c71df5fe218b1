package dev.discountdesk.platform.request;

import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Reads the JSON body of a public request into its command. */
@Singleton
public class Requests {
    private static final Pattern JSON_TYPE = Pattern.compile("(?i)application/([a-z0-9.-]+\\+)?json\\s*(;.*)?");
    private static final int LIGHT_BYTES = 16 * 1024;

    private final RequestChecker checker;

    Requests(RequestChecker checker) {
        this.checker = checker;
    }

    public <C> Uni<C> read(RoutingContext http, Class<? extends Request<C>> type) {
        return read(http, type, new Parameters(http));
    }

    /** The faults found in the parameters are answered together with those of the body. */
    public <C> Uni<C> read(RoutingContext http, Class<? extends Request<C>> type, Parameters parameters) {
        return read(http, type, parameters, Body.JSON);
    }

    /** For a route whose body has other limits than {@link Body#JSON}. */
    public <C> Uni<C> read(RoutingContext http, Class<? extends Request<C>> type, Parameters parameters, Body body) {
        String contentType = http.request().getHeader(HttpHeaders.CONTENT_TYPE);
        if (contentType != null && !JSON_TYPE.matcher(contentType).matches()) {
            throw Problem.of(
                            415,
                            "UNSUPPORTED_MEDIA_TYPE",
                            "Unsupported media type",
                            "Send the body as JSON, with Content-Type: application/json.")
                    .exception();
        }
        return body.read(http)
                .chain(json ->
                        Offload.when(json.length > LIGHT_BYTES, () -> checker.read(json, type, parameters.faults())));
    }
}
