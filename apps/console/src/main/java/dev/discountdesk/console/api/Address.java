package dev.discountdesk.console.api;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A page's path with its query, built so that whatever a user typed stays inside its own segment or parameter. */
public record Address(String path, Query query) {

    private static final Set<String> NOT_A_NAME = Set.of("", ".", "..");

    /** Starts at a path that is written in the code. */
    public static Address of(String path) {
        return new Address(path, Query.NONE);
    }

    /** Adds a segment. One that would lead to another resource, as {@code ..} does, is not found. */
    public Address then(String segment) {
        if (NOT_A_NAME.contains(segment)) {
            throw new ApiException(Problem.of(404, "Not found", "Nothing has the id “" + segment + "”."));
        }
        return new Address(path + "/" + encode(segment), query);
    }

    /** Adds a parameter, unless its value is absent or blank. */
    public Address with(String name, @Nullable Object value) {
        return new Address(path, query.with(name, value));
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    @Override
    public String toString() {
        return query.parameters().isEmpty()
                ? path
                : query.parameters().entrySet().stream()
                        .map(parameter -> parameter.getKey() + "=" + encode(parameter.getValue()))
                        .collect(Collectors.joining("&", path + "?", ""));
    }
}
