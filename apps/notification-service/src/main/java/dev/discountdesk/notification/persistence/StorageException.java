package dev.discountdesk.notification.persistence;

/** A transaction failed or timed out. It is safe to try it again. */
public final class StorageException extends RuntimeException {
    StorageException(Throwable cause) {
        super("The database failed: " + cause, cause);
    }
}
