package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.order.OrderItem;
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

    synchronized List<List<Received<Submission>>> oldestOfEachClient() {
        return byClient.keySet().stream().map(this::oldestOf).toList();
    }

    /** Its first submissions, with as many items in all as one order may have. */
    synchronized List<Received<Submission>> oldestOf(ClientId client) {
        List<Received<Submission>> first =
                queueOf(client).values().stream().limit(OrderItem.MAX_PER_ORDER).toList();
        return first.isEmpty()
                ? first
                : Slices.of(first, Backlog::itemsIn, OrderItem.MAX_PER_ORDER).get(0);
    }

    synchronized void keepOnlyOldestOf(ClientId client) {
        remove(queueOf(client).values().stream().skip(oldestOf(client).size()).toList());
    }

    /** Ignores those that are not here. */
    synchronized void remove(List<Received<Submission>> submissions) {
        for (Received<Submission> received : submissions) {
            Submission submission = received.data();
            Map<UUID, Received<Submission>> queue = byClient.get(submission.clientId());
            if (queue != null && queue.remove(submission.submissionId()) != null) {
                items -= itemsIn(received);
                if (queue.isEmpty()) {
                    byClient.remove(submission.clientId());
                }
            }
        }
    }

    private Map<UUID, Received<Submission>> queueOf(ClientId client) {
        return byClient.getOrDefault(client, Map.of());
    }

    synchronized int items() {
        return items;
    }

    synchronized int clients() {
        return byClient.size();
    }
}
