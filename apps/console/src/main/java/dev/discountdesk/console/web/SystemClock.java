package dev.discountdesk.console.web;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;

/** Its zone decides which day is today. That places the timeline and fills in forms, and no verdict depends on it. */
class SystemClock {

    @Produces
    @Singleton
    Clock clock() {
        return Clock.system(ZoneId.systemDefault());
    }
}
