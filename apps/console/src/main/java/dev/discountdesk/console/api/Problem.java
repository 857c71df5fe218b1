package dev.discountdesk.console.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem: the API's own, or one that stands in for an answer that never came. */
public record Problem(
        int status,
        @Nullable String code,
        String title,
        @Nullable String detail,
        List<Fault> errors,
        int errorCount) {

    /** One fault of a request, found by its pointer, or of a file, found by its row and column. */
    public record Fault(
            @Nullable String code,
            @Nullable String pointer,
            @Nullable Integer row,
            @Nullable String column,
            String detail) {}

    public static Problem of(int status, String title, String detail) {
        return new Problem(status, null, title, detail, List.of(), 0);
    }

    public static Problem unavailable(String service) {
        return of(503, "A service is unavailable", "The " + service + " is not answering. Try again in a moment.");
    }

    public String message() {
        return detail == null ? title : detail;
    }

    public boolean hasCode(String expected) {
        return expected.equals(code);
    }
}
