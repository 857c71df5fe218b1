package dev.discountdesk.client.rest;

import static dev.discountdesk.testing.Api.CLIENTS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ClientSearchTest extends RouteTest {
    private final String unique = Api.uniqueId();

    @ParameterizedTest
    @CsvSource({
        "Hôtels Belvédère, belvedere HOTELS, true",
        "Hotels Belvedere, BELVÉDÈRE, true",
        "Drukarnia Wisła, wisla, true",
        "Große Söhne, sohne grosse, true",
        "Ελληνικά Νησιά, ΝΗΣΙΑ, true",
        "A B, b a, true",
        "100% Cotton_Co, 0% n_c, true",
        "Back\\slash, k\\s, true",
        "John Smith, 'Smith, John', true",
        "Acme Ltd, (Acme) Ltd., true",
        "O'Brien, O’Brien, true",
        "O’Brien, OBrien, true",
        "OBrien, O'Brien, true",
        "A.B.C. Works, abc, true",
        "ABC Works, A.B.C, true",
        "Coca Cola, Coca-Cola, true",
        "Smith and Sons, Smith & Sons - Smith, true",
        "John Smith, 'Smith, Jane', false",
        "Cotton, c%n, false",
        "Cotton, c_tton, false",
        "Hôtels Belvédère, belvedere motels, false"
    })
    void aSearchForgivesAccentsCasePunctuationAndWordOrderAndNothingElse(String name, String typed, boolean found) {
        api().put(
                        CLIENTS + "/" + unique,
                        Json.parse("{\"currency\": \"EUR\", \"services\": []}")
                                .<ObjectNode>deepCopy()
                                .put("name", name))
                .expect(201);

        assertThat(ids(CLIENTS + "?q=" + Api.encode(typed + " " + unique), "id"))
                .isEqualTo(found ? List.of(unique) : List.of());
    }

    @Test
    void clientsAreFoundByTheirIds() {
        List<String> wanted = List.of(api().newClient(), api().newClient());
        api().newClient();

        assertThat(ids(CLIENTS + "?ids=nobody," + String.join(",", wanted), "id"))
                .containsExactlyInAnyOrderElementsOf(wanted);
        api().get(CLIENTS + "?ids=a,,b").expect(400);
    }

    @Test
    void aPageOfTheLargestClientsEndsEarlyAndTheListGoesOn() {
        String prefix = Api.uniqueId();
        ObjectNode client = Json.object().put("name", "Large").put("currency", "EUR");
        ArrayNode services = client.putArray("services");
        IntStream.range(0, 1000)
                .forEach(n -> services.addObject().put("code", "S" + n).put("name", "n".repeat(255)));
        List<String> ids =
                IntStream.range(0, 10).mapToObj(n -> prefix + "-" + n).toList();
        ids.forEach(id -> api().put(CLIENTS + "/" + id, client).expect(201));

        assertThat(api().get(CLIENTS + "?q=" + prefix).json().get("items").size())
                .isBetween(1, ids.size() - 1);
        assertThat(ids(CLIENTS + "?q=" + prefix, "id")).isEqualTo(ids);
    }

    private List<String> ids(String list, String field) {
        return api().all(list).stream().map(item -> item.get(field).asText()).toList();
    }
}
