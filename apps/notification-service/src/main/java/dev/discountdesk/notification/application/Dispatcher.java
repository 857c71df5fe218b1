package dev.discountdesk.notification.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.Outcome;
import dev.discountdesk.notification.domain.Slots;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jboss.logging.Logger;

/** Sends the due deliveries of one destination. It shares none of its slots, so a slow destination delays only itself. */
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final Duration LONGEST_TIMER = Duration.ofMinutes(1);

    private final Sender sender;
    private final Deliveries deliveries;
    private final Vertx vertx;
    private final Clock clock;
    private final Map<Outcome.Kind, Counter> attempts = new EnumMap<>(Outcome.Kind.class);
    private final Slots slots = new Slots();
    private boolean isClaiming;
    private boolean mayHaveWork;
    private boolean isStopped;

    Dispatcher(Sender sender, Deliveries deliveries, Vertx vertx, Clock clock, MeterRegistry metrics) {
        this.sender = sender;
        this.deliveries = deliveries;
        this.vertx = vertx;
        this.clock = clock;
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
        if (isClaiming || isStopped || !mayHaveWork || slots.room().attempts() == 0) {
            return;
        }
        isClaiming = true;
        mayHaveWork = false;
        deliveries
                .claim(sender.destination(), slots.room())
                .onFailure()
                .invoke(failure ->
                        LOG.warnf("Nothing is sent to %s for now. %s", sender.destination(), failure.getMessage()))
                .onFailure()
                .recoverWithItem(List.of())
                .subscribe()
                .with(this::attemptAll);
    }

    private synchronized void attemptAll(List<Delivery> claimed) {
        claimed.forEach(slots::take);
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
                .with(outcome -> freeSlotAfter(delivery, outcome), failure -> {
                    LOG.warnf("Delivery %d will be attempted again. %s", delivery.id(), failure.getMessage());
                    freeSlot(delivery);
                });
    }

    private synchronized void freeSlotAfter(Delivery delivery, Outcome outcome) {
        Duration rest = slots.end(delivery, outcome, clock.instant());
        if (rest.isZero()) {
            freeSlot(delivery);
        } else {
            vertx.setTimer(rest.toMillis(), unused -> freeSlot(delivery));
        }
    }

    private synchronized void freeSlot(Delivery delivery) {
        slots.free(delivery);
        wake();
    }

    /** Longer delays are left to the poll. */
    private void wakeAfter(Duration delay) {
        if (delay.compareTo(LONGEST_TIMER) < 0) {
            vertx.setTimer(Math.max(0, delay.toMillis()) + 2, unused -> wake());
        }
    }
}
