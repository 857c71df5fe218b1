package dev.discountdesk.platform.storage;

import dev.discountdesk.platform.async.UnavailableException;

/** The database is up, but another transaction held a lock for too long. The waiting transaction was rolled back. */
public final class LockTimeoutException extends UnavailableException {
    LockTimeoutException(Throwable cause) {
        super("Another change to the same data is under way. Try again shortly.", cause);
    }
}
