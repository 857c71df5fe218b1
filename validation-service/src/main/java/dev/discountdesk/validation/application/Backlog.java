package dev.discountdesk.validation.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.messaging.Received;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Submissions that have no verdict yet, each client's in the order of their arrival. Safe to share between threads. */
final class Backlog {
    private final Map<ClientId, Map<UUID, Received<Submission>>> byClient = new LinkedHashMap<>();
    private int items;

    /** A submission whose items could not be read counts as one. */
    static int itemsIn(Received<Submission> received) {
        return Math.max(1, received.data().items().size());
    }

    static int itemsInAll(List<Received<Submission>> all) {
        return all.stream().mapToInt(Backlog::itemsIn).sum();
    }

    /** A submission that arrives a second time keeps its first place. */
    synchronized void add(List<Received<Submission>> submissions) {
        for (Received<Submission> received : submissions) {
            Submission submission = received.data();
            Map<UUID, Received<Submission>> queue =
                    byClient.computeIfAbsent(submission.clientId(), unused -> new LinkedHashMap<>());
            if (queue.putIfAbsent(submission.submissionId(), received) == null) {
                items += itemsIn(received);
            }
        }
    }

    /** Adds the submissions of clients that are waiting here already, and returns the others. */
    synchronized List<Received<Submission>> addIfClientWaits(List<Received<Submission>> submissions) {
        Map<Boolean, List<Received<Submission>>> clientWaits = submissions.stream()
                .collect(Collectors.partitioningBy(
                        received -> byClient.containsKey(received.data().clientId())));
        add(clientWaits.getOrDefault(true, List.of()));
        return clientWaits.getOrDefault(false, List.of());
    }

    /** A list for each client: its oldest submissions, up to that many items. */
    synchronized List<List<Received<Submission>>> oldestOfEachClient(int itemsPerClient) {
        return byClient.values().stream()
                .map(queue -> Slices.of(
                                queue.values().stream().limit(itemsPerClient).toList(),
                                Backlog::itemsIn,
                                itemsPerClient)
                        .get(0))
                .toList();
    }

    synchronized void remove(List<Received<Submission>> submissions) {
        for (Received<Submission> received : submissions) {
            Submission submission = received.data();
            Map<UUID, Received<Submission>> queue = requireNonNull(byClient.get(submission.clientId()));
            queue.remove(submission.submissionId());
            items -= itemsIn(received);
            if (queue.isEmpty()) {
                byClient.remove(submission.clientId());
            }
        }
    }

    synchronized int items() {
        return items;
    }

    synchronized int clients() {
        return byClient.size();
    }
}
