package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListFiltersIT {

    private final Api api = Stack.shared().api();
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
        "Cotton, c%n, false",
        "Cotton, c_tton, false",
        "Hôtels Belvédère, belvedere motels, false"
    })
    void aSearchForgivesAccentsCaseAndWordOrderAndNothingElse(String name, String typed, boolean found) {
        api.put(
                        Api.CLIENTS + "/" + unique,
                        Json.parse("{\"currency\": \"EUR\", \"services\": []}")
                                .<ObjectNode>deepCopy()
                                .put("name", name))
                .expect(201);

        assertThat(ids(Api.CLIENTS + "?q=" + Api.encode(typed + " " + unique), "id"))
                .isEqualTo(found ? List.of(unique) : List.of());
    }

    @Test
    void clientsAreFoundByTheirIds() {
        List<String> wanted = List.of(api.newClient(), api.newClient());
        api.newClient();

        assertThat(ids(Api.CLIENTS + "?ids=nobody," + String.join(",", wanted), "id"))
                .containsExactlyInAnyOrderElementsOf(wanted);
        api.get(Api.CLIENTS + "?ids=a,,b").expect(400);
    }

    @Test
    void discountsAreFoundByTheirLastDayAndTheirOrder() {
        int year = Stack.shared().claimYear();
        String client = api.newClient();
        api.decide(order(
                client,
                percent("TV", "A", "1", year + "-01-01", year + "-02-27"),
                percent("TV", "B", "1", year + "-01-01", year + "-03-01"),
                percent("TV", "C", "1", year + "-01-01", year + "-03-31"),
                percent("TV", "D", "1", year + "-01-01", year + "-04-01")));
        String endless = api.decide(order(client, percent("TV", "E", "1", year + "-01-01", null)))
                .get("id")
                .asText();
        String own = Api.DISCOUNTS + "?clientId=" + client;

        assertThat(ids(own + "&endsFrom=" + year + "-03-01&endsTo=" + year + "-03-31", "type"))
                .containsExactly("B", "C");
        assertThat(ids(own + "&endsFrom=" + year + "-03-31", "type")).containsExactly("C", "D");
        assertThat(ids(own + "&openEnded=true", "type")).containsExactly("E");
        assertThat(ids(own + "&openEnded=false", "type")).containsExactly("A", "B", "C", "D");
        assertThat(ids(Api.DISCOUNTS + "?orderId=" + endless, "type")).containsExactly("E");
        assertThat(api.get(own + "&endsTo=soon&openEnded=1&orderId=7")
                        .expect(400)
                        .json()
                        .get("errors"))
                .hasSize(3);
    }

    private List<String> ids(String list, String field) {
        return api.all(list).stream().map(item -> item.get(field).asText()).toList();
    }
}
