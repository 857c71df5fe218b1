package dev.discountdesk.platform;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The time, as precisely as PostgreSQL keeps it, so that what is answered equals what is read later. */
public final class Now {
    private Now() {}

    public static Instant instant() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }
}
