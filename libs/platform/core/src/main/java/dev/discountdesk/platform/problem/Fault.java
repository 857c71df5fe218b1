package dev.discountdesk.platform.problem;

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

    /** A fault in a file. The row is the line that a person sees in it. */
    record InFile(
            String code, @Nullable Integer row, @Nullable String column, String detail) implements Fault {}
}
