package dev.discountdesk.notification.application;

import dev.discountdesk.notification.domain.Destination;
import dev.discountdesk.notification.persistence.DestinationRepository;
import dev.discountdesk.platform.storage.Database;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One dispatcher for each configured destination. */
@Singleton
class Dispatchers {
    private static final int BEFORE_THE_CONSUMERS = 100;

    private final Database database;
    private final DestinationRepository destinations;
    private final Clock clock;
    private final List<Sender> senders;
    private final Map<String, Dispatcher> byDestination;

    Dispatchers(
            @All List<Sender.Source> sources,
            Deliveries deliveries,
            Database database,
            DestinationRepository destinations,
            Clock clock,
            Vertx vertx,
            MeterRegistry metrics) {
        this.database = database;
        this.destinations = destinations;
        this.clock = clock;
        senders = sources.stream().flatMap(source -> source.senders().stream()).toList();
        byDestination = senders.stream()
                .collect(Collectors.toUnmodifiableMap(
                        Sender::destination, sender -> new Dispatcher(sender, deliveries, vertx, clock, metrics)));
    }

    /** The service is ready only after this, and from then on each destination gets every event. */
    void registerDestinations(@Observes @Priority(BEFORE_THE_CONSUMERS) StartupEvent start) {
        for (Sender sender : senders) {
            // Replicas that start together may both insert it.
            database.transaction(() -> register(sender))
                    .onFailure()
                    .retry()
                    .atMost(3)
                    .await()
                    .indefinitely();
        }
    }

    void stop(@Observes ShutdownEvent stop) {
        byDestination.values().forEach(Dispatcher::stop);
    }

    /** Finds what no timer of this replica waits for: long delays, an operator's retry, the work of a crashed replica. */
    @Scheduled(every = "1s")
    Uni<Void> poll() {
        byDestination.values().forEach(Dispatcher::wake);
        return Uni.createFrom().voidItem();
    }

    void wake(String destination) {
        Optional.ofNullable(byDestination.get(destination)).ifPresent(Dispatcher::wake);
    }

    Set<String> destinations() {
        return byDestination.keySet();
    }

    private Uni<Destination> register(Sender sender) {
        return destinations
                .findById(sender.destination())
                .onItem()
                .ifNotNull()
                .invoke(known -> known.reconfigure(sender.types(), clock.instant()))
                .onItem()
                .ifNull()
                .switchTo(() ->
                        destinations.persist(new Destination(sender.destination(), sender.types(), clock.instant())));
    }
}
