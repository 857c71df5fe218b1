package dev.discountdesk.platform.http;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.json.Json;
import io.smallrye.mutiny.Uni;
import java.net.ConnectException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PeerTest {
    private static final Duration DEADLINE = Duration.ofSeconds(30);

    @Test
    void aPeerThatCannotBeReachedIsUnavailable() {
        Uni<String> call = Peer.call("client-service", () -> Uni.createFrom().failure(new ConnectException("Refused")));

        assertThatThrownBy(() -> call.await().atMost(DEADLINE))
                .isInstanceOf(UnavailableException.class)
                .hasMessageStartingWith("client-service cannot be reached");
    }

    @Test
    void anAnswerThatCannotBeParsedIsNoOutage() {
        Uni<String> call = Peer.call("client-service", () -> Uni.createFrom().item(() -> Json.read("{", String.class)));

        assertThatThrownBy(() -> call.await().atMost(DEADLINE)).isInstanceOf(IllegalArgumentException.class);
    }
}
