package dev.discountdesk.platform.outbox;

import dev.discountdesk.platform.messaging.Event;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/**
 * The outbox rows that the producer has taken and that are not deleted yet. Between drains these are the rows that Kafka
 * was slow to confirm, as when their partition has no leader. Their keys wait, and all other keys go on.
 */
final class SentRows {
    /** With one drain on top, this stays within the producer's buffer of 32 MiB. */
    private static final int MAX_UNCONFIRMED_BYTES = 16 << 20;

    private static final int MAX_UNCONFIRMED_ROWS = 20_000;

    /** @param topicAndKey joined by a space, which no topic's name holds */
    record Sent(long id, UUID eventId, String topicAndKey, int size, CompletableFuture<Void> confirmation) {
        static Sent of(long id, Event event, CompletableFuture<Void> confirmation) {
            return new Sent(
                    id,
                    event.id(),
                    event.topic() + " " + event.key(),
                    event.data().length(),
                    confirmation);
        }
    }

    private final Set<Sent> rows = new HashSet<>();

    synchronized void add(Sent row) {
        rows.add(row);
    }

    /** A row that failed is still in the table, and the next drain sends it again. */
    synchronized Optional<Throwable> forgetFailed() {
        List<Sent> failed = rows.stream()
                .filter(row -> row.confirmation().isCompletedExceptionally())
                .toList();
        forget(failed);
        return failed.stream()
                .findAny()
                .map(row ->
                        row.confirmation().handle((done, failure) -> failure).join());
    }

    synchronized void forget(List<Sent> gone) {
        gone.forEach(rows::remove);
    }

    synchronized List<Sent> confirmed() {
        return rows.stream()
                .filter(row ->
                        row.confirmation().isDone() && !row.confirmation().isCompletedExceptionally())
                .toList();
    }

    synchronized List<Sent> unconfirmed() {
        return rows.stream().filter(row -> !row.confirmation().isDone()).toList();
    }

    /** More rows of these keys would only pile up in the producer. */
    synchronized Set<String> waitingKeys() {
        return rows.stream().map(Sent::topicAndKey).collect(Collectors.toSet());
    }

    boolean isFull() {
        List<Sent> unconfirmed = unconfirmed();
        return unconfirmed.size() >= MAX_UNCONFIRMED_ROWS
                || unconfirmed.stream().mapToLong(Sent::size).sum() >= MAX_UNCONFIRMED_BYTES;
    }
}
