package dev.discountdesk.billing.pricing.application;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PricingMemoryTest {
    private static final int LARGEST_FILE = 100_000;
    private static final int FULL_BODY = 5000;

    private final Vertx vertx = Vertx.vertx();
    private final PricingMemory memory = new PricingMemory(vertx);

    @AfterEach
    void stop() {
        vertx.close();
    }

    @Test
    void aLargeCallWaitsUntilTheOneBeforeItIsAnsweredWhileSmallOnesGoOn() {
        PricingMemory.Share first = newShare();
        assertThat(work(first, LARGEST_FILE)).isCompleted();

        CompletableFuture<Boolean> second = work(newShare(), LARGEST_FILE);

        assertThat(work(newShare(), 100)).isCompleted();
        assertThat(second).isNotDone();
        first.close();
        assertThat(second).isCompleted();
    }

    @Test
    void fullBodiesThatKeepComingDoNotPassAFileThatWaits() {
        PricingMemory.Share first = newShare();
        assertThat(work(first, LARGEST_FILE / 2)).isCompleted();
        CompletableFuture<Boolean> file = work(newShare(), LARGEST_FILE);

        CompletableFuture<Boolean> body = work(newShare(), FULL_BODY);

        assertThat(body).isNotDone();
        first.close();
        assertThat(file).isCompleted();
        assertThat(body).isCompleted();
    }

    @Test
    void thoseBehindACallerWhoLeavesGoOn() {
        PricingMemory.Share leaver = newShare();
        assertThat(work(newShare(), LARGEST_FILE)).isCompleted();
        assertThat(work(leaver, LARGEST_FILE)).isNotDone();
        CompletableFuture<Boolean> body = work(newShare(), FULL_BODY);

        leaver.close();

        assertThat(body).isCompleted();
    }

    @Test
    void aCallerWhoLeavesGivesUpItsPlaceInTheQueue() {
        PricingMemory.Share first = newShare();
        PricingMemory.Share leaver = newShare();
        assertThat(work(first, LARGEST_FILE)).isCompleted();
        CompletableFuture<Boolean> left = work(leaver, LARGEST_FILE);
        CompletableFuture<Boolean> third = work(newShare(), LARGEST_FILE);

        leaver.close();
        first.close();

        assertThat(left).isCompletedExceptionally();
        assertThat(third).isCompleted();
    }

    @Test
    void workThatOutlivesItsCallerKeepsItsShareUntilItEnds() {
        PricingMemory.Share share = newShare();
        CompletableFuture<Boolean> storing = new CompletableFuture<>();
        CompletableFuture<Boolean> done = share.workOn(
                        LARGEST_FILE, () -> Uni.createFrom().completionStage(storing))
                .subscribeAsCompletionStage();

        share.close();
        share.take(1);
        CompletableFuture<Boolean> next = work(newShare(), LARGEST_FILE);

        assertThat(next).isNotDone();
        storing.complete(true);
        assertThat(done).isCompleted();
        assertThat(next).isCompleted();
    }

    @Test
    void aSlowReaderOfALargeAnswerMakesWayForACallThatWaits() {
        PricingMemory impatient = new PricingMemory(vertx, Duration.ofMillis(1));
        CompletableFuture<Boolean> hungUp = new CompletableFuture<>();
        PricingMemory.Share slow = impatient.newShare(() -> hungUp.complete(true));
        assertThat(work(slow, LARGEST_FILE)).isCompleted();
        CompletableFuture<Boolean> later = new CompletableFuture<>();
        vertx.setTimer(20, unused -> later.complete(hungUp.isDone()));
        assertThat(later.join()).as("cut off while nobody waits").isFalse();

        CompletableFuture<Boolean> next = work(impatient.newShare(() -> {}), LARGEST_FILE);

        assertThat(hungUp).succeedsWithin(Duration.ofSeconds(30));
        slow.close();
        assertThat(next).succeedsWithin(Duration.ofSeconds(30));
    }

    private PricingMemory.Share newShare() {
        return memory.newShare(() -> {});
    }

    private static CompletableFuture<Boolean> work(PricingMemory.Share share, int lines) {
        return share.workOn(lines, () -> Uni.createFrom().item(true)).subscribeAsCompletionStage();
    }
}
