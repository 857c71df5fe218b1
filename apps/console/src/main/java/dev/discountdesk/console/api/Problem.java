package dev.discountdesk.console.api;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem: the API's own, or one that stands in for an answer that never came. */
public record Problem(
        int status,
        @Nullable String code,
        String title,
        @Nullable String detail,
        List<Fault> errors,
        int errorCount) {
    private static final String UNAVAILABLE = "A service is unavailable";
    private static final Pattern UNREACHABLE = Pattern.compile("(?:(\\w+)-service|issuer of tokens) cannot be reached");

    /**
     * One fault of a request, found by its pointer, or of a file, found by its row and column.
     *
     * @param parameters those with which the file could be read otherwise
     */
    public record Fault(
            @Nullable String code,
            @Nullable String pointer,
            @Nullable Integer row,
            @Nullable String column,
            String detail,
            List<String> parameters) {}

    public static Problem of(int status, String title, String detail) {
        return new Problem(status, null, title, detail, List.of(), 0);
    }

    public static Problem unavailable(String service) {
        return of(503, UNAVAILABLE, "The " + service + " is not answering. Try again in a moment.");
    }

    /** Whether the call named a version, or expected a state, that no longer holds. */
    public boolean isOutOfDate() {
        return status == 412 || hasCode("ORDER_STATE_CONFLICT");
    }

    /** An outage as the user is told of it: by the service that is down, which may lie behind the one that was called. */
    Problem asOutageOf(String called) {
        Matcher behind = UNREACHABLE.matcher(message());
        if (behind.find()) {
            return unavailable(behind.group(1) == null ? "sign-in service" : behind.group(1) + " service");
        }
        return of(503, UNAVAILABLE, "The " + called + " is not answering. " + message());
    }

    public Problem withFirstErrors(int most) {
        return new Problem(
                status, code, title, detail, errors.stream().limit(most).toList(), Math.max(errorCount, errors.size()));
    }

    public String message() {
        return detail == null ? title : detail;
    }

    public boolean hasCode(String expected) {
        return expected.equals(code);
    }
}
