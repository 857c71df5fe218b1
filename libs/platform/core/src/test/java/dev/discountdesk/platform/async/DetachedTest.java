package dev.discountdesk.platform.async;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DetachedTest {
    private static final Duration DEADLINE = Duration.ofSeconds(30);

    private final Vertx vertx = Vertx.vertx();
    private final Detached detached = new Detached(vertx);
    private final CompletableFuture<String> begun = new CompletableFuture<>();
    private final CompletableFuture<String> firstStep = new CompletableFuture<>();
    private final CompletableFuture<String> lastStep = new CompletableFuture<>();

    @AfterEach
    void close() {
        assertThat(vertx.close().toCompletionStage()).succeedsWithin(DEADLINE);
    }

    @Test
    void workRunsToItsEndWhenTheCallerHangsUp() {
        Cancellable caller = detached.run(this::twoSteps).subscribe().with(result -> {});
        assertThat(begun).succeedsWithin(DEADLINE);

        caller.cancel();
        firstStep.complete("committed");

        assertThat(lastStep).succeedsWithin(DEADLINE).isEqualTo("committed");
    }

    @Test
    void aTimeoutEndsTheWaitAndNotTheWork() {
        CompletableFuture<String> answer =
                detached.run(Duration.ofMillis(1), this::twoSteps).subscribeAsCompletionStage();
        assertThat(answer).failsWithin(DEADLINE).withThrowableThat().withCauseInstanceOf(TimeoutException.class);

        firstStep.complete("committed");

        assertThat(lastStep).succeedsWithin(DEADLINE).isEqualTo("committed");
    }

    @Test
    void workThatThrowsFailsTheCaller() {
        Uni<String> work = detached.run(() -> {
            throw new IllegalStateException("A bug");
        });

        assertThatThrownBy(() -> work.await().atMost(DEADLINE)).hasMessage("A bug");
    }

    @Test
    void workGetsAContextThatHibernateAcceptsAndTheAnswerComesOnTheCallers() {
        Context caller = vertx.getOrCreateContext();
        CompletableFuture<List<Context>> contexts = new CompletableFuture<>();

        caller.runOnContext(unused -> detached.run(() -> {
                    VertxContextSafetyToggle.validateContextIfExists("Not a duplicated context", "Marked unsafe");
                    return Uni.createFrom().item(Vertx.currentContext());
                })
                .subscribe()
                .with(own -> contexts.complete(List.of(own, Vertx.currentContext())), contexts::completeExceptionally));

        assertThat(contexts).succeedsWithin(DEADLINE);
        assertThat(contexts.join().get(0)).isNotSameAs(caller);
        assertThat(contexts.join().get(1)).isSameAs(caller);
    }

    private Uni<String> twoSteps() {
        begun.complete("");
        return Uni.createFrom().completionStage(firstStep).invoke(lastStep::complete);
    }
}
