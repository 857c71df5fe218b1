package dev.discountdesk.localstack.frontdoor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A path as the most lenient server could read it: decoded, split at slashes of either kind, without empty segments or
 * matrix parameters. Routing on this reading leaves no spelling that means something else further on.
 */
record RequestPath(List<String> segments) {
    private static final Pattern SLASH = Pattern.compile("[/\\\\]");

    /** @throws IllegalArgumentException if it is not absolute, or a percent escape is broken */
    static RequestPath parse(String raw) {
        if (!raw.startsWith("/")) {
            throw new IllegalArgumentException("Not an absolute path");
        }
        List<String> segments = new ArrayList<>();
        for (String part : SLASH.split(URLDecoder.decode(raw, UTF_8), -1)) {
            int parameters = part.indexOf(';');
            String segment = parameters < 0 ? part : part.substring(0, parameters);
            if (!segment.isEmpty()) {
                segments.add(segment);
            }
        }
        return new RequestPath(segments);
    }

    /** Empty past the end. */
    String segment(int index) {
        return index < segments.size() ? segments.get(index) : "";
    }

    /** Clients resolve dot segments before they send a path, so one that is left over only serves to climb. */
    boolean isPrivate() {
        return segment(0).equalsIgnoreCase("internal")
                || segment(0).equalsIgnoreCase("q")
                || segments.contains("..")
                || segments.contains(".");
    }
}
