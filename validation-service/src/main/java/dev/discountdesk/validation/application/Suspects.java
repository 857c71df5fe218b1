package dev.discountdesk.validation.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.ClientId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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

    private record Wait(int seconds, long dueAt) {}

    private final Map<ClientId, Wait> waits = new HashMap<>();
    private final Set<ClientId> beingTried = new HashSet<>();
    private long now;

    synchronized void add(ClientId client) {
        waits.putIfAbsent(client, new Wait(1, now + 1));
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

    synchronized int count() {
        return waits.size();
    }
}
