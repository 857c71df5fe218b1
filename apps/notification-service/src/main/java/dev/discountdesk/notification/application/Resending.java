package dev.discountdesk.notification.application;

import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.DeliveryStatus;
import dev.discountdesk.notification.domain.RetrySelection;
import dev.discountdesk.notification.persistence.DeliveryRepository;
import dev.discountdesk.notification.persistence.DestinationRepository;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** Sends deliveries again at an operator's request. That also resumes a webhook that had answered 410. */
@Singleton
public class Resending {
    private static final int AT_ONCE = 200;

    private final Database database;
    private final DeliveryRepository deliveries;
    private final DestinationRepository destinations;
    private final Clock clock;

    Resending(Database database, DeliveryRepository deliveries, DestinationRepository destinations, Clock clock) {
        this.database = database;
        this.deliveries = deliveries;
        this.destinations = destinations;
        this.clock = clock;
    }

    public Uni<Optional<DeliveryStatus>> retry(long id) {
        return database.transaction(() -> deliveries
                .lock(id)
                .call(found -> {
                    found.ifPresent(Delivery::requireRetryable);
                    return lineUp(found.stream().toList());
                })
                .map(found -> found.map(Delivery::status)));
    }

    /** Gives their number. Each is taken once, even if it is back in that state before the last has been taken. */
    public Uni<Integer> retryAll(RetrySelection selection) {
        Instant start = clock.instant();
        AtomicLong lastId = new AtomicLong();
        Uni<Integer> batch = Uni.createFrom()
                .deferred(() -> database.transaction(() -> deliveries
                        .lockForRetry(selection, start, lastId.get(), AT_ONCE)
                        .call(this::lineUp)))
                .invoke(taken -> taken.forEach(delivery -> lastId.set(delivery.id())))
                .map(List::size);
        return resumeFor(selection)
                .chain(() -> batch.repeat()
                        .whilst(count -> count == AT_ONCE)
                        .collect()
                        .with(Collectors.summingInt(count -> count)));
    }

    /** A stopped webhook may have no parked delivery left, if that was dropped. */
    private Uni<Void> resumeFor(RetrySelection selection) {
        return selection.state() == Delivery.State.PARKED
                ? database.transaction(() -> destinations.resume(selection.destination()))
                : Uni.createFrom().voidItem();
    }

    private Uni<?> lineUp(List<Delivery> inOrder) {
        return Slices.inTurn(
                List.copyOf(inOrder.stream()
                        .collect(Collectors.groupingBy(Delivery::destination))
                        .entrySet()),
                each -> lineUp(each.getKey(), each.getValue()));
    }

    /** A parked delivery is the head of its lane. A finished one queues behind whatever is the head now. */
    private Uni<Void> lineUp(String destination, List<Delivery> inOrder) {
        Set<String> lanes = inOrder.stream()
                .filter(Delivery::isFinished)
                .map(Delivery::lane)
                .collect(Collectors.toSet());
        return deliveries
                .lockBusyLanes(destination, lanes)
                .map(HashSet::new)
                .invoke(busy -> inOrder.forEach(delivery -> {
                    boolean isHead = !delivery.isFinished() || busy.add(delivery.lane());
                    delivery.retry();
                    if (isHead) {
                        delivery.takeTurn(clock.instant());
                    }
                }))
                .chain(() -> destinations.resume(destination));
    }
}
