package dev.discountdesk.platform.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a problem's {@code errors}: what is wrong, and where. */
public sealed interface Fault {
    String code();

    String detail();

    record InBody(
            String code,
            String pointer,
            String detail,
            @Nullable String rejectedValue) implements Fault {}

    /** A fault in the path, the query or a header. */
    record InParameter(
            String code,
            String parameter,
            String detail,
            @Nullable String rejectedValue) implements Fault {}

    /**
     * A fault in a file.
     *
     * @param row the line that a person sees
     * @param parameters the query parameters that can settle it, if any can
     */
    record InFile(
            String code,
            @Nullable Integer row,
            @Nullable String column,
            String detail,
            @Nullable List<String> parameters)
            implements Fault {
        public InFile(String code, @Nullable Integer row, @Nullable String column, String detail) {
            this(code, row, column, detail, null);
        }
    }
}
