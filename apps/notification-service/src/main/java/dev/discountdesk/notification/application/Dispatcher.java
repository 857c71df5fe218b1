package dev.discountdesk.notification.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.Outcome;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jboss.logging.Logger;

/** Sends the due deliveries of one destination. It shares none of its slots, so a slow destination delays only itself. */
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final int SLOTS = 16;
    private static final Duration REST_AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Duration LONGEST_TIMER = Duration.ofMinutes(1);

    private final Sender sender;
    private final Deliveries deliveries;
    private final Vertx vertx;
    private final Map<Outcome.Kind, Counter> attempts = new EnumMap<>(Outcome.Kind.class);
    private int freeSlots = SLOTS;
    private boolean isClaiming;
    private boolean mayHaveWork;
    private boolean isStopped;

    Dispatcher(Sender sender, Deliveries deliveries, Vertx vertx, MeterRegistry metrics) {
        this.sender = sender;
        this.deliveries = deliveries;
        this.vertx = vertx;
        for (Outcome.Kind kind : Outcome.Kind.values()) {
            String outcome = kind.name().toLowerCase(Locale.ROOT);
            attempts.put(
                    kind,
                    metrics.counter(
                            "discountdesk.delivery.attempts", "destination", sender.destination(), "outcome", outcome));
        }
    }

    synchronized void wake() {
        mayHaveWork = true;
        claim();
    }

    synchronized void stop() {
        isStopped = true;
    }

    private synchronized void claim() {
        if (isClaiming || isStopped || !mayHaveWork || freeSlots == 0) {
            return;
        }
        isClaiming = true;
        mayHaveWork = false;
        deliveries
                .claim(sender.destination(), freeSlots)
                .onFailure()
                .invoke(failure ->
                        LOG.warnf("Nothing is sent to %s for now. %s", sender.destination(), failure.getMessage()))
                .onFailure()
                .recoverWithItem(List.of())
                .subscribe()
                .with(this::attemptAll);
    }

    private synchronized void attemptAll(List<Delivery> claimed) {
        freeSlots -= claimed.size();
        claimed.forEach(this::attempt);
        isClaiming = false;
        claim();
    }

    private void attempt(Delivery delivery) {
        Uni.createFrom()
                .deferred(() -> sender.send(delivery))
                .onFailure()
                .recoverWithItem(failure -> Outcome.failed(failure))
                .invoke(outcome -> requireNonNull(attempts.get(outcome.kind())).increment())
                .call(outcome -> deliveries.record(delivery, outcome).invoke(next -> next.ifPresent(this::wakeAfter)))
                .subscribe()
                .with(this::freeSlotAfter, failure -> {
                    LOG.warnf("Delivery %d will be attempted again. %s", delivery.id(), failure.getMessage());
                    freeSlot();
                });
    }

    /** The slot of a failed attempt rests, which bounds the load from a destination that is down, whatever its backlog. */
    private void freeSlotAfter(Outcome outcome) {
        if (outcome.kind() == Outcome.Kind.FAILED) {
            long millis = Math.max(
                    REST_AFTER_FAILURE.toMillis(), Math.min(outcome.retryAfter().toMillis(), LONGEST_TIMER.toMillis()));
            vertx.setTimer(millis, unused -> freeSlot());
        } else {
            freeSlot();
        }
    }

    private synchronized void freeSlot() {
        freeSlots++;
        wake();
    }

    /** Longer delays are left to the poll. */
    private void wakeAfter(Duration delay) {
        if (delay.compareTo(LONGEST_TIMER) < 0) {
            vertx.setTimer(Math.max(0, delay.toMillis()) + 2, unused -> wake());
        }
    }
}
