package dev.discountdesk.client.erasure.application;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.discountdesk.client.erasure.domain.ErasureStatus;
import dev.discountdesk.client.erasure.persistence.ErasureTable;
import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.storage.Database;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Shows how long the oldest unfinished erasure has taken so far, and names its client once that is too long. */
@Singleton
public class UnfinishedErasures {
    private static final Logger LOG = Logger.getLogger(UnfinishedErasures.class);
    private static final Duration OVERDUE = Duration.ofMinutes(10);

    private final Database database;
    private final ErasureTable table;
    private final Clock clock;
    private volatile Optional<ErasureStatus> oldest = Optional.empty();

    UnfinishedErasures(Database database, ErasureTable table, Clock clock, MeterRegistry metrics) {
        this.database = database;
        this.table = table;
        this.clock = clock;
        Gauge.builder("discountdesk.oldest.unfinished.erasure", () -> age().toSeconds())
                .baseUnit("seconds")
                .register(metrics);
    }

    @Scheduled(every = "30s", concurrentExecution = SKIP)
    public Uni<Void> refresh() {
        return database.search(table::oldestUnfinished)
                .invoke(found -> {
                    oldest = found;
                    found.filter(erasure -> age().compareTo(OVERDUE) > 0)
                            .ifPresent(erasure -> LOG.warnf(
                                    "The erasure of client %s still waits for %s.",
                                    erasure.clientId(), String.join(" and ", erasure.waitingFor())));
                })
                .replaceWithVoid()
                .onFailure(UnavailableException.class)
                .recoverWithNull();
    }

    private Duration age() {
        return oldest.map(erasure -> Duration.between(erasure.requestedAt(), clock.instant()))
                .orElse(Duration.ZERO);
    }
}
