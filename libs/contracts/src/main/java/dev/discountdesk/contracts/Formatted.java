package dev.discountdesk.contracts;

/** The body of an internal call whose format depends on what it holds. */
public interface Formatted {
    /** The lowest of the {@link Formats} whose readers understand it. */
    int format();
}
