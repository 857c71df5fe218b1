package dev.discountdesk.localstack;

/** Why the stack cannot start, in words for the person at the terminal. */
public final class StartFailure extends RuntimeException {
    public StartFailure(String message) {
        super(message);
    }

    public StartFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
