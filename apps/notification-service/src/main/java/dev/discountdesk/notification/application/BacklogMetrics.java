package dev.discountdesk.notification.application;

import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.persistence.DeliveryRepository;
import dev.discountdesk.notification.persistence.DeliveryRepository.Backlog;
import dev.discountdesk.platform.storage.Database;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** How far behind each destination is. Every replica gives the same figures. */
@Singleton
class BacklogMetrics {
    private final Database database;
    private final DeliveryRepository deliveries;
    private final Clock clock;
    private volatile List<Backlog> lastSeen = List.of();

    BacklogMetrics(
            Database database,
            DeliveryRepository deliveries,
            Dispatchers dispatchers,
            Clock clock,
            MeterRegistry metrics) {
        this.database = database;
        this.deliveries = deliveries;
        this.clock = clock;
        for (String name : dispatchers.destinations()) {
            Gauge.builder(
                            "discountdesk.deliveries.pending",
                            () -> count(name, Delivery.State.PENDING) + count(name, Delivery.State.QUEUED))
                    .tag("destination", name)
                    .register(metrics);
            Gauge.builder("discountdesk.deliveries.parked", () -> count(name, Delivery.State.PARKED))
                    .tag("destination", name)
                    .register(metrics);
            Gauge.builder("discountdesk.oldest.pending.delivery", () -> oldestSeconds(name))
                    .tag("destination", name)
                    .baseUnit("seconds")
                    .register(metrics);
        }
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> refresh() {
        return database.read(deliveries::backlogs)
                .invoke(backlogs -> lastSeen = backlogs)
                .replaceWithVoid();
    }

    private long count(String destination, Delivery.State state) {
        return backlog(destination, state).map(Backlog::count).orElse(0L);
    }

    private long oldestSeconds(String destination) {
        return backlog(destination, Delivery.State.PENDING)
                .map(backlog ->
                        Duration.between(backlog.oldest(), clock.instant()).toSeconds())
                .orElse(0L);
    }

    private Optional<Backlog> backlog(String destination, Delivery.State state) {
        return lastSeen.stream()
                .filter(backlog -> backlog.destination().equals(destination) && backlog.state() == state)
                .findAny();
    }
}
