package dev.discountdesk.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TimeoutsTest {
    @Test
    void aCallThatTimesOutIsNotCancelledAndCountsAsStuckUntilItEnds() {
        Timeouts timeouts = new Timeouts(Duration.ofMillis(1));
        CompletableFuture<String> call = new CompletableFuture<>();

        assertThatThrownBy(() -> timeouts.bound(Uni.createFrom().completionStage(call))
                        .await()
                        .indefinitely())
                .isInstanceOf(TimeoutException.class);

        assertThat(timeouts.stuck()).isOne();
        assertThat(call.complete("late")).isTrue();
        assertThat(timeouts.stuck()).isZero();
    }
}
