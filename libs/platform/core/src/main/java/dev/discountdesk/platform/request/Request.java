package dev.discountdesk.platform.request;

import org.jspecify.annotations.Nullable;

/**
 * A plain bag of what a caller sent: a record of strings, booleans, such records and lists of them, any of which may be
 * absent. Bean Validation annotations say what must be there and how long it may be.
 *
 * @param <C> the typed command, which handlers trust
 */
public interface Request<C> {
    /** Reports every fault of its values. May give null only if a fault is reported, here or by an annotation. */
    @Nullable
    C toCommand(Faults faults);
}
