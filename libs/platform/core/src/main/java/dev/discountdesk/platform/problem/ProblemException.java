package dev.discountdesk.platform.problem;

import static java.util.Objects.requireNonNullElse;

/** Ends a request with that problem. It is an answer rather than a bug, so it carries no stack trace. */
public final class ProblemException extends RuntimeException {
    private final transient Problem problem;

    ProblemException(Problem problem) {
        super(problem.code() + ": " + requireNonNullElse(problem.detail(), problem.title()), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
