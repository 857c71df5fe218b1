package dev.discountdesk.console.api;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Something that lasts from one day through another, or without end. */
public interface Dated {

    LocalDate from();

    @Nullable
    LocalDate to();
}
