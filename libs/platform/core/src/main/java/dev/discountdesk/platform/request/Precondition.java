package dev.discountdesk.platform.request;

import dev.discountdesk.platform.problem.Problem;
import dev.discountdesk.platform.problem.ProblemException;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code If-Match} and {@code If-None-Match} headers of a write. A resource's ETag is its revision. */
public record Precondition(List<String> ifMatch, List<String> ifNoneMatch) {
    public static Precondition of(RoutingContext http) {
        return new Precondition(tags(http, "If-Match"), tags(http, "If-None-Match"));
    }

    public static String tag(long revision) {
        return "\"" + revision + "\"";
    }

    /** Throws a 412 unless the headers allow a write at that revision. Null means that the resource does not exist. */
    public void require(@Nullable Long revision) {
        if (!ifMatch.isEmpty() && !names(ifMatch, revision)) {
            throw failed("If-Match does not hold the current ETag. Read the resource again.");
        }
        if (names(ifNoneMatch, revision)) {
            throw failed("The resource exists, and If-None-Match rules that out.");
        }
    }

    private static boolean names(List<String> tags, @Nullable Long revision) {
        return revision != null && (tags.contains("*") || tags.contains(tag(revision)));
    }

    private static List<String> tags(RoutingContext http, String header) {
        return http.request().headers().getAll(header).stream()
                .flatMap(value -> Arrays.stream(value.split(",", -1)))
                .map(String::strip)
                .toList();
    }

    private static ProblemException failed(String detail) {
        return Problem.of(412, "PRECONDITION_FAILED", "The precondition does not hold", detail)
                .exception();
    }
}
