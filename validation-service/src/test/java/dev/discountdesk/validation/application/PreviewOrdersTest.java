package dev.discountdesk.validation.application;

import static dev.discountdesk.validation.application.FakePeers.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.internal.Snapshot;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.platform.json.Json;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PreviewOrdersTest {
    private final FakePeers peers = new FakePeers();
    private final PreviewOrders previews = new PreviewOrders(new FactsReader(peers, peers), Clock.systemUTC());

    @BeforeEach
    void offerTwoPlaces() {
        String policy = "{\"types\": [{\"code\": \"LOYALTY\", \"maxClients\": 2}]}";
        peers.policy = new PolicyInForce(UUID.randomUUID(), Json.read(policy, DiscountPolicy.class));
    }

    @Test
    void aPreviewCarriesOnFromThePlacesThatAnEarlierOneGaveOut() {
        Preview first = preview(null, "ACME");

        assertThat(codesOf(preview(first.places(), "GLOBEX", "INITECH")))
                .containsExactly(List.of(), List.of("SOLD_OUT"));
    }

    @Test
    void placesStayTakenFromOneReadToTheNext() {
        peers.clientsThatFitOneRead = 1;

        assertThat(codesOf(preview(null, "ACME", "GLOBEX", "INITECH")))
                .containsExactly(List.of(), List.of(), List.of("SOLD_OUT"));
    }

    private Preview preview(@Nullable List<Snapshot.PlacesTaken> places, String... clients) {
        List<Submission> orders =
                Stream.of(clients).map(client -> order(client, 1)).toList();
        String request = Json.write(new Preview.Request(orders, null, places));
        Preview answer = previews.preview(Json.read(request, Preview.Request.class))
                .await()
                .atMost(Duration.ofSeconds(20));
        return Json.read(Json.write(answer), Preview.class);
    }

    private static List<List<String>> codesOf(Preview preview) {
        return preview.violations().stream()
                .map(ofOrder -> ofOrder.stream().map(Violation::code).toList())
                .toList();
    }
}
