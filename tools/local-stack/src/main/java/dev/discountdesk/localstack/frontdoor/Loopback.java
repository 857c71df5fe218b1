package dev.discountdesk.localstack.frontdoor;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Without login, a web page on another site must not reach the stack through the user's browser. */
final class Loopback {
    private static final Pattern AUTHORITY =
            Pattern.compile("(?:127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);
    private static final String SCHEME = "http://";

    private Loopback() {}

    /** Answers the request itself if it does not admit it. */
    static boolean admits(HttpServerRequest request) {
        List<String> hosts = request.headers().getAll(HttpHeaders.HOST);
        Optional<String> port = hosts.size() == 1 ? portOf(hosts.get(0)) : Optional.empty();
        if (port.isEmpty()) {
            Problem.FOREIGN_HOST.answer(request, "Call the local stack as 127.0.0.1 or localhost.");
            return false;
        }
        for (String origin : request.headers().getAll(HttpHeaders.ORIGIN)) {
            if (!origin.startsWith(SCHEME)
                    || !portOf(origin.substring(SCHEME.length())).equals(port)) {
                Problem.FOREIGN_ORIGIN.answer(request, "Only the local stack's own pages may call it from a browser.");
                return false;
            }
        }
        return true;
    }

    /** Empty unless the authority is a loopback name. */
    private static Optional<String> portOf(String authority) {
        Matcher match = AUTHORITY.matcher(authority);
        return match.matches() ? Optional.of(requireNonNullElse(match.group(1), ":80")) : Optional.empty();
    }
}
