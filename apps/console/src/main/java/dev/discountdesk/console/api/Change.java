package dev.discountdesk.console.api;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What an order's item, or a file's row, does: it adds a discount, ends one or moves one. */
public interface Change {

    @Nullable
    String action();

    @Nullable
    String toService();

    @Nullable
    LocalDate resumeOn();

    default boolean adds() {
        return !ends() && !moves();
    }

    default boolean ends() {
        return "END".equals(action());
    }

    default boolean moves() {
        return "MOVE".equals(action());
    }
}
