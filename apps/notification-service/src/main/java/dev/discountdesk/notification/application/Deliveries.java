package dev.discountdesk.notification.application;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.DeliveryStatus;
import dev.discountdesk.notification.domain.Outcome;
import dev.discountdesk.notification.domain.RetryPolicy;
import dev.discountdesk.notification.domain.Slots;
import dev.discountdesk.notification.persistence.DeliveryRepository;
import dev.discountdesk.notification.persistence.DestinationRepository;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Moves stored deliveries on, for the dispatchers and for an operator. Each move is one transaction. */
@Singleton
public class Deliveries {
    private static final Logger LOG = Logger.getLogger(Deliveries.class);
    private static final Duration TIME_TO_RECORD = Duration.ofSeconds(5);

    private final Database database;
    private final DeliveryRepository repository;
    private final DestinationRepository destinations;
    private final Clock clock;
    private final Duration lease;
    private final RetryPolicy policy;

    Deliveries(
            Database database,
            DeliveryRepository repository,
            DestinationRepository destinations,
            Clock clock,
            DeliverySettings settings) {
        this.database = database;
        this.repository = repository;
        this.destinations = destinations;
        this.clock = clock;
        lease = settings.timeout().plus(TIME_TO_RECORD);
        policy = new RetryPolicy(settings.parkAfter(), new Random());
    }

    /** Starts an attempt of those that are due, first attempts first. No other replica takes them until the lease ends. */
    public Uni<List<Delivery>> claim(String destination, Slots.Room room) {
        return database.transaction(() -> destinations
                .isStopped(destination)
                .chain(isStopped -> isStopped ? Uni.createFrom().item(List.<Delivery>of()) : lockDue(destination, room))
                .invoke(due -> due.forEach(delivery -> delivery.startAttempt(clock.instant(), lease))));
    }

    /** Gives the time until the next attempt, if there is to be one. */
    public Uni<Optional<Duration>> record(Delivery attempted, Outcome outcome) {
        return change(attempted.id(), stored -> {
                    boolean isRecorded = stored.endAttempt(attempted.attempts(), outcome, policy, clock.instant());
                    if (isRecorded) {
                        log(stored, outcome);
                    }
                    if (isRecorded && outcome.kind() == Outcome.Kind.GONE) {
                        return destinations.stop(stored.destination());
                    }
                    return isRecorded && stored.isFinished()
                            ? moveLaneOn(stored)
                            : Uni.createFrom().voidItem();
                })
                .map(stored -> stored.map(DeliveryStatus::dueAt).map(due -> Duration.between(clock.instant(), due)));
    }

    public Uni<Page<DeliveryStatus>> list(Delivery.State state, @Nullable String destination, PageRequest<Long> page) {
        return database.search(() -> repository.page(state, requireNonNullElse(destination, ""), page));
    }

    public Uni<Optional<DeliveryStatus>> drop(long id) {
        return change(id, stored -> {
            stored.drop(clock.instant());
            return moveLaneOn(stored);
        });
    }

    public Uni<Boolean> isRefused(String recipient) {
        return database.read(() -> repository.isRefused(recipient));
    }

    private Uni<List<Delivery>> lockDue(String destination, Slots.Room room) {
        Instant now = clock.instant();
        return repository
                .lockUntried(destination, now, room.attempts(), room.isNewestFirst())
                .chain(untried -> repository
                        .lockRetries(destination, now, Math.min(room.retries(), room.attempts() - untried.size()))
                        .map(retries -> Stream.concat(untried.stream(), retries.stream())
                                .toList()));
    }

    private Uni<Optional<DeliveryStatus>> change(long id, Function<Delivery, Uni<Void>> move) {
        return database.transaction(() -> repository
                .lock(id)
                .call(found -> found.map(move).orElseGet(() -> Uni.createFrom().voidItem()))
                .map(found -> found.map(Delivery::status)));
    }

    private Uni<Void> moveLaneOn(Delivery finished) {
        return repository
                .nextInLane(finished)
                .invoke(next -> next.filter(delivery -> delivery.state() == Delivery.State.QUEUED)
                        .ifPresent(delivery -> delivery.takeTurn(clock.instant())))
                .replaceWithVoid();
    }

    /** A delivery that keeps failing is logged twice: at its first failure, and when it is parked. */
    private static void log(Delivery delivery, Outcome outcome) {
        boolean isFirstFailure = outcome.kind() == Outcome.Kind.FAILED && delivery.attempts() == 1;
        boolean isGivenUp = delivery.state() != Delivery.State.PENDING && delivery.state() != Delivery.State.DELIVERED;
        if (isFirstFailure || isGivenUp) {
            // A mail server's reply may quote the address.
            String why = delivery.recipient() == null ? outcome.reason() : "Its lastError says why.";
            LOG.warnf("Delivery %d to %s is %s: %s", delivery.id(), delivery.destination(), delivery.state(), why);
        }
    }
}
