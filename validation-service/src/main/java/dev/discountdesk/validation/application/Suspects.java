package dev.discountdesk.validation.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.ClientId;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The clients whose facts could not be read, and when each is due to be tried again. Reading one may hang or even crash
 * client-service, so few are tried at once, and the wait doubles with each failure. Safe to share between threads.
 */
final class Suspects {
    private static final int MAX_TRIED_AT_ONCE = 3;
    private static final int LONGEST_WAIT_SECONDS = 16;

    private static final int MAX_NAMED = 20;

    private record Wait(int seconds, long dueAt) {}

    private final Map<ClientId, Wait> waits = new LinkedHashMap<>();
    private final Set<ClientId> beingTried = new HashSet<>();
    private final MultiGauge gauge;
    private long now;

    Suspects(MeterRegistry metrics) {
        gauge = MultiGauge.builder("discountdesk.unreadable.clients").register(metrics);
        report();
    }

    synchronized void add(ClientId client) {
        waits.putIfAbsent(client, new Wait(1, now + 1));
        report();
    }

    synchronized void countOneSecond() {
        now++;
    }

    /** The one that has been due for longest. Follow it with {@link #clear} or {@link #failedAgain}. */
    synchronized Optional<ClientId> claimNextDue() {
        if (beingTried.size() >= MAX_TRIED_AT_ONCE) {
            return Optional.empty();
        }
        Optional<ClientId> next = waits.entrySet().stream()
                .filter(entry -> entry.getValue().dueAt() <= now && !beingTried.contains(entry.getKey()))
                .min(Comparator.comparingLong(entry -> entry.getValue().dueAt()))
                .map(Map.Entry::getKey);
        next.ifPresent(beingTried::add);
        return next;
    }

    synchronized void clear(ClientId client) {
        beingTried.remove(client);
        waits.remove(client);
        report();
    }

    synchronized void failedAgain(ClientId client) {
        beingTried.remove(client);
        int seconds = Math.min(
                LONGEST_WAIT_SECONDS, 2 * requireNonNull(waits.get(client)).seconds());
        waits.put(client, new Wait(seconds, now + seconds));
    }

    synchronized boolean contains(ClientId client) {
        return waits.containsKey(client);
    }

    synchronized Set<ClientId> all() {
        return Set.copyOf(waits.keySet());
    }

    /** The first few each get a series, so that an alert can name them. The series without a client counts the rest. */
    private void report() {
        List<MultiGauge.Row<?>> rows = new ArrayList<>();
        waits.keySet().stream()
                .limit(MAX_NAMED)
                .forEach(client -> rows.add(MultiGauge.Row.of(Tags.of("client", client.value()), 1)));
        rows.add(MultiGauge.Row.of(Tags.of("client", ""), this, Suspects::unnamed));
        gauge.register(rows);
    }

    private synchronized int unnamed() {
        return Math.max(0, waits.size() - MAX_NAMED);
    }
}
