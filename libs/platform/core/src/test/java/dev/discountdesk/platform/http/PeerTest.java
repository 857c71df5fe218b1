package dev.discountdesk.platform.http;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.platform.async.UnavailableException;
import dev.discountdesk.platform.json.Json;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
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
    void aRefusedTokenIsNotCalledAnOutage() {
        assertThatThrownBy(() -> answeredWith(403, "{}"))
                .hasMessageStartingWith("validation-service refused this service's token with 403");
    }

    @Test
    void aThirdServiceThatThePeerCannotReachIsNamed() {
        String problem = "{\"detail\":\"billing-service cannot be reached. Try again shortly.\"}";

        assertThatThrownBy(() -> answeredWith(503, problem))
                .hasMessageStartingWith("billing-service cannot be reached");
        assertThatThrownBy(() -> answeredWith(503, "{}"))
                .hasMessageStartingWith("validation-service cannot be reached");
    }

    private static void answeredWith(int status, String body) {
        var failure =
                new WebApplicationException(Response.status(status).entity(body).build());
        Peer.call("validation-service", () -> Uni.createFrom().failure(failure))
                .await()
                .atMost(DEADLINE);
    }

    @Test
    void anAnswerThatCannotBeParsedIsNoOutage() {
        Uni<String> call = Peer.call("client-service", () -> Uni.createFrom().item(() -> Json.read("{", String.class)));

        assertThatThrownBy(() -> call.await().atMost(DEADLINE)).isInstanceOf(IllegalArgumentException.class);
    }
}
