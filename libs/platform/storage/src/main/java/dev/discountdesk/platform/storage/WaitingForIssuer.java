package dev.discountdesk.platform.storage;

import dev.discountdesk.platform.startup.DependenciesReached;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.ScheduledExecution;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.Startup;

/** Skips a job that calls another service until this one has a token. The startup check says why it has none. */
@Singleton
public class WaitingForIssuer implements Scheduled.SkipPredicate {

    private final DependenciesReached dependencies;

    WaitingForIssuer(@Startup DependenciesReached dependencies) {
        this.dependencies = dependencies;
    }

    @Override
    public boolean test(ScheduledExecution execution) {
        return dependencies.waitsForIssuer();
    }
}
