package dev.discountdesk.platform.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class MergedPollsTest {
    private final List<List<String>> batches = new ArrayList<>();
    private final List<CompletableFuture<Void>> handling = new ArrayList<>();
    private final List<String> acknowledged = new ArrayList<>();
    private final List<String> rejected = new ArrayList<>();
    private final MergedPolls<String> polls = new MergedPolls<>(List::size, 5, batch -> {
        CompletableFuture<Void> done = new CompletableFuture<>();
        batches.add(batch);
        handling.add(done);
        return Uni.createFrom().completionStage(done);
    });

    @Test
    void pollsThatArriveDuringABatchMakeUpTheNextInOrder() {
        poll("a");
        poll("b", "c");
        poll("d");
        handling.get(0).complete(null);

        assertThat(batches).containsExactly(List.of("a"), List.of("b", "c", "d"));
    }

    @Test
    void aPollIsAcknowledgedOnlyOnceItIsHandled() {
        poll("a");
        poll("b");
        assertThat(acknowledged).isEmpty();

        handling.get(0).complete(null);
        assertThat(acknowledged).containsExactly("a");
    }

    @Test
    void theConsumerWaitsWhileTooMuchIsHeld() {
        assertThat(poll("a", "b")).isDone();
        CompletableFuture<Void> filling = poll("c", "d", "e");
        handling.get(0).complete(null);
        assertThat(filling).isNotDone();

        handling.get(1).complete(null);
        assertThat(filling).isDone();
        assertThat(poll("f")).isDone();
    }

    @Test
    void aFailedBatchRejectsItsPollsAndThoseBehindIt() {
        poll("a");
        poll("b");

        handling.get(0).completeExceptionally(new IllegalStateException("A bug"));

        assertThat(rejected).containsExactly("a", "b");
        assertThat(acknowledged).isEmpty();
    }

    private CompletableFuture<Void> poll(String... records) {
        return polls.add(
                        List.of(records),
                        () -> Uni.createFrom().voidItem().invoke(() -> acknowledged.addAll(List.of(records))),
                        failure -> Uni.createFrom().voidItem().invoke(() -> rejected.addAll(List.of(records))))
                .subscribeAsCompletionStage();
    }
}
