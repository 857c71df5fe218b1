package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.messaging.Received;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Submissions that go through rounds together, and what {@link RoundScheduler} has noted about them so far. */
final class Batch {
    private final List<Received<Submission>> submissions;
    private final Map<UUID, Submission> open = new LinkedHashMap<>();
    private final Map<UUID, Received<Submission>> byId = new HashMap<>();
    private final Set<BillCalendar.Cycle> cyclesHit = new HashSet<>();
    private final Set<ClientId> oneAtATime = new HashSet<>();
    private final Set<UUID> unstorable = new HashSet<>();
    private int pausesLeft;
    private @Nullable Throwable readFailure;

    Batch(List<Received<Submission>> submissions, int pauses) {
        this.submissions = submissions;
        pausesLeft = pauses;
        for (Received<Submission> received : submissions) {
            open.putIfAbsent(received.data().submissionId(), received.data());
            byId.put(received.data().submissionId(), received);
        }
    }

    boolean isOver() {
        return open.isEmpty() || pausesLeft < 0 || readFailure != null;
    }

    List<Submission> nextOrders() {
        Set<ClientId> seen = new HashSet<>();
        return open.values().stream()
                .filter(order -> seen.add(order.clientId()) || !oneAtATime.contains(order.clientId()))
                .toList();
    }

    Round roundOf(List<Submission> orders) {
        return new Round(orders, byId, Set.copyOf(cyclesHit), Set.copyOf(unstorable));
    }

    void close(List<Verdict> published) {
        published.forEach(verdict -> open.remove(verdict.submissionId()));
    }

    /** Returns whether any of them is new. */
    boolean countCycles(Set<BillCalendar.Cycle> cycles) {
        return cyclesHit.addAll(cycles);
    }

    /** Returns whether that is a change. */
    boolean sendOneAtATime(ClientId client) {
        return oneAtATime.add(client);
    }

    /** Returns whether that is a change. */
    boolean giveUpOn(UUID submissionId) {
        return unstorable.add(submissionId);
    }

    /** Returns false, and ends the batch, if no pause is left. */
    boolean takePause() {
        return --pausesLeft >= 0;
    }

    void failedToRead(Throwable failure) {
        readFailure = failure;
    }

    @Nullable
    Throwable readFailure() {
        return readFailure;
    }

    List<Received<Submission>> decided() {
        return submissions.stream().filter(each -> !isOpen(each)).toList();
    }

    List<Received<Submission>> undecided() {
        return submissions.stream().filter(this::isOpen).toList();
    }

    /** The undecided submissions as up to that many new batches. A client's submissions stay together. */
    List<Batch> splitByClient(int parts) {
        List<List<Received<Submission>>> byClient = List.copyOf(undecided().stream()
                .collect(Collectors.groupingBy(each -> each.data().clientId(), LinkedHashMap::new, Collectors.toList()))
                .values());
        return Slices.of(byClient, client -> 1, (byClient.size() + parts - 1) / parts).stream()
                .map(clients -> new Batch(clients.stream().flatMap(List::stream).toList(), pausesLeft))
                .toList();
    }

    private boolean isOpen(Received<Submission> received) {
        return open.containsKey(received.data().submissionId());
    }
}
