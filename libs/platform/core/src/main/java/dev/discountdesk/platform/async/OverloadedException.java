package dev.discountdesk.platform.async;

/** Work was refused because too much of its kind is under way. */
public final class OverloadedException extends UnavailableException {
    public OverloadedException() {
        super("Too much is under way. Try again shortly.");
    }
}
