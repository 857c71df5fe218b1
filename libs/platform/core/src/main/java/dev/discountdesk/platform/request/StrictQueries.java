package dev.discountdesk.platform.request;

import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses unknown query parameters on any route, if the caller sends {@code Prefer: handling=strict}. */
public class StrictQueries {
    private static final String KEY = QueryNames.class.getName();

    private final QueryNames known;

    StrictQueries(OpenApiDocumentService documents) {
        known = new QueryNames(new String(documents.getDocument("<default>", Format.JSON), StandardCharsets.UTF_8));
    }

    @ServerRequestFilter
    public Optional<Response> check(RoutingContext http) {
        http.put(KEY, known);
        List<Fault> unknown = Prefer.isStrict(http) ? unknownIn(http) : List.of();
        return unknown.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.malformed(unknown, unknown.size()).toResponse());
    }

    static List<Fault> unknownIn(RoutingContext http) {
        return http.<QueryNames>get(KEY)
                .unknownAmong(
                        http.queryParams().names(), http.request().method().name(), http.normalizedPath());
    }
}
