package dev.discountdesk.platform.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.messaging.Event;
import dev.discountdesk.platform.outbox.SentRows.Sent;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SentRowsTest {
    private final SentRows sent = new SentRows();

    @Test
    void aKeyWaitsUntilItsRowsAreConfirmedAndDeleted() {
        Sent slow = send("slow", "{}");
        send("quick", "{}").confirmation().complete(null);
        sent.forget(sent.confirmed());
        assertThat(sent.waitingKeys()).containsExactly("topic slow");

        slow.confirmation().complete(null);
        assertThat(sent.waitingKeys()).containsExactly("topic slow");
        assertThat(sent.confirmed()).containsExactly(slow);
    }

    @Test
    void aRowThatFailedIsNeverTakenForConfirmedAndFreesItsKey() {
        IllegalStateException refusal = new IllegalStateException("Refused");
        send("refused", "{}").confirmation().completeExceptionally(refusal);

        assertThat(sent.confirmed()).isEmpty();
        assertThat(sent.forgetFailed()).contains(refusal);
        assertThat(sent.waitingKeys()).isEmpty();
    }

    @Test
    void whatIsUnconfirmedHasABound() {
        String mebibyte = " ".repeat(1 << 20);
        IntStream.range(0, 15).forEach(key -> send("key" + key, mebibyte));
        assertThat(sent.isFull()).isFalse();

        Sent last = send("last", mebibyte);
        assertThat(sent.isFull()).isTrue();

        last.confirmation().complete(null);
        assertThat(sent.isFull()).isFalse();
    }

    private Sent send(String key, String data) {
        Sent row = Sent.of(
                1,
                new Event("topic", key, UUID.randomUUID(), "Type", Instant.EPOCH, data, null),
                new CompletableFuture<>());
        sent.add(row);
        return row;
    }
}
