package dev.discountdesk.platform;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/** Gives the services their {@link Clock}. */
@Singleton
public class Clocks {
    /** As precise as PostgreSQL, so that a time in an answer equals the one that is read later. */
    public static final Clock SYSTEM = Clock.tick(Clock.systemUTC(), Duration.ofNanos(1000));

    @Produces
    @Singleton
    Clock clock() {
        return SYSTEM;
    }
}
