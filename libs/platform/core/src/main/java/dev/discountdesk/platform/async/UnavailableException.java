package dev.discountdesk.platform.async;

import org.jspecify.annotations.Nullable;

/**
 * Work cannot be done now, and may be tried again later. It is expected rather than a bug, so it has no stack trace.
 * A request that ends with it is answered with a 503 that quotes the message.
 */
public class UnavailableException extends RuntimeException {
    public UnavailableException(String message) {
        this(message, null);
    }

    public UnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
    }
}
