package dev.discountdesk.console.api;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Something that lasts from one day through another, or without end. */
public interface Dated {

    LocalDate from();

    @Nullable
    LocalDate to();

    default boolean endedBefore(LocalDate day) {
        LocalDate last = to();
        return last != null && last.isBefore(day);
    }

    default boolean touches(LocalDate first, @Nullable LocalDate last) {
        return !endedBefore(first) && (last == null || !from().isAfter(last));
    }
}
