package dev.discountdesk.client.domain;

import org.jspecify.annotations.Nullable;

/** The caller's condition for a write, such as "only if nobody has changed it since I read it". */
@FunctionalInterface
public interface RevisionCheck {
    RevisionCheck NONE = revision -> {};

    /** Throws unless what is stored at that revision may be replaced. Null means that nothing is stored. */
    void require(@Nullable Long revision);
}
