package dev.discountdesk.billing.charges.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class WorkedChargesTest extends BillerTest {
    static Stream<Arguments> cases() {
        return Json.read(Checkout.module("billing-service").resolve("src/test/resources/recorded-charges.json"))
                .get("cases")
                .valueStream()
                .map(worked -> Arguments.of(worked.get("name").asText(), worked.toString()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theLinesAreTheSameInOneCallAndInACallEach(String name, String text) {
        JsonNode worked = Json.parse(text);
        worked.get("cycles")
                .forEach(days -> api.post(Api.CYCLES, ((ObjectNode) days).put("group", group))
                        .expect(201));
        String other = clients.add(group);
        worked.get("discounts")
                .forEach(discount -> List.of(client, other).forEach(each -> clients.grant(each, discount)));
        List<JsonNode> expected = Json.list(worked.get("lines"));

        JsonNode[] all = expected.stream().map(line -> chargeOf(line, client)).toArray(JsonNode[]::new);
        List<JsonNode> previewed =
                Json.list(send("?preview=true", all).expect(200).json().get("lines"));
        List<JsonNode> together = Json.list(send("", all).expect(200).json().get("lines"));
        List<JsonNode> apart = expected.stream()
                .map(line -> send("", chargeOf(line, other)).expect(200).json().at("/lines/0"))
                .toList();

        for (List<JsonNode> lines : List.of(previewed, together, apart)) {
            assertThat(rows(lines, "id", "discount", "net"))
                    .as(name)
                    .isEqualTo(rows(expected, "id", "discount", "net"));
            assertThat(lines)
                    .map(WorkedChargesTest::partsByType)
                    .isEqualTo(expected.stream().map(line -> line.get("parts")).toList());
        }
        assertThat(api.all(CHARGES + "?clientId=" + client)).isEqualTo(together);
    }

    private static JsonNode chargeOf(JsonNode line, String clientId) {
        return line.<ObjectNode>deepCopy()
                .put("clientId", clientId)
                .put("currency", "EUR")
                .remove(List.of("discount", "net", "parts"));
    }

    private static JsonNode partsByType(JsonNode line) {
        ObjectNode parts = Json.object();
        line.get("parts").forEach(part -> parts.set(part.get("type").asText(), part.get("amount")));
        return parts;
    }
}
