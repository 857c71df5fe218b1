package dev.discountdesk.platform.request;

import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code If-Match} and {@code If-None-Match} headers of a write. A resource's ETag is its revision. */
public record Precondition(List<String> ifMatch, List<String> ifNoneMatch) {
    /** The resource is not at a revision that the caller accepts. The transaction ends, and the answer is a 412. */
    public static final class FailedException extends RuntimeException {
        private FailedException(String detail) {
            super(detail, null, false, false);
        }
    }

    public static Precondition of(RoutingContext http) {
        return new Precondition(tags(http, "If-Match"), tags(http, "If-None-Match"));
    }

    public static String tag(long revision) {
        return "\"" + revision + "\"";
    }

    /** Throws unless the headers allow a write at that revision. Null means that the resource does not exist. */
    public void require(@Nullable Long revision) {
        if (!ifMatch.isEmpty() && !names(ifMatch, revision)) {
            throw new FailedException("If-Match does not hold the current ETag. Read the resource again.");
        }
        if (names(ifNoneMatch, revision)) {
            throw new FailedException("The resource exists, and If-None-Match rules that out.");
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
}
