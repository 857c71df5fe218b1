package dev.discountdesk.platform.http;

import io.vertx.ext.web.MIMEHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotAcceptableException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Replaces a public request's {@code Accept} with the one type that its route will give, or answers 406. A route
 * without {@link Produces} gives JSON. Quarkus would answer in any type that is asked for, by {@code toString()}.
 */
public class Negotiation {
    @ServerRequestFilter
    public void settle(RoutingContext http, ResourceInfo route) {
        List<MIMEHeader> accepted = http.parsedHeaders().accept();
        if (!accepted.isEmpty() && http.normalizedPath().startsWith("/api/")) {
            String chosen = choose(accepted, offeredBy(route)).orElseThrow(NotAcceptableException::new);
            http.request().headers().set(HttpHeaders.ACCEPT, chosen);
        }
    }

    /** The highest weight wins, then a type that is named in full, then the caller's order, and last the route's. */
    static Optional<String> choose(List<MIMEHeader> accepted, List<String> offered) {
        List<String> allowed = offered.stream()
                .filter(type -> accepted.stream()
                        .noneMatch(range -> range.weight() == 0 && type.equalsIgnoreCase(range.value())))
                .toList();
        return accepted.stream()
                .filter(range -> range.weight() > 0)
                .sorted(Comparator.comparing((MIMEHeader range) -> -range.weight())
                        .thenComparing(range -> range.value().endsWith("*")))
                .flatMap(range -> allowed.stream().filter(type -> covers(range.value(), type)))
                .findFirst();
    }

    /** A generated client asks only for a problem where success has no body. */
    private static boolean covers(String range, String type) {
        String start = range.replaceFirst("^\\*.*|\\*$", "");
        return range.endsWith("*")
                ? type.regionMatches(true, 0, start, 0, start.length())
                : type.equalsIgnoreCase(range.replace("/problem+json", "/json"));
    }

    private static List<String> offeredBy(ResourceInfo route) {
        return Optional.ofNullable(route.getResourceMethod().getAnnotation(Produces.class))
                .or(() -> Optional.ofNullable(route.getResourceClass().getAnnotation(Produces.class)))
                .map(produces -> List.of(produces.value()))
                .orElse(List.of(MediaType.APPLICATION_JSON));
    }
}
