package dev.discountdesk.platform.request;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.problem.Fault;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryNamesTest {
    private final QueryNames names = new QueryNames("""
            {"paths": {
              "/orders/{id}": {"get": {"parameters": [{"name": "id", "in": "path"}]}},
              "/orders/imports": {
                "parameters": [{"$ref": "#/components/parameters/Limit"}],
                "post": {},
                "get": {"parameters": [{"name": "to", "in": "query"}, {"name": "clientId", "in": "query"}]}}},
             "components": {"parameters": {"Limit": {"name": "limit", "in": "query"}}}}
            """);

    @Test
    void knowsTheParametersOfTheOperationAndOfItsPath() {
        assertThat(names.unknownAmong(List.of("limit", "clientId", "to"), "GET", "/orders/imports"))
                .isEmpty();
        assertThat(names.unknownAmong(List.of("limit", "clientId"), "POST", "/orders/imports/"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"client, clientId", "client_id, clientId", "limt, limit", "too, to"})
    void namesTheNearestKnownOne(String given, String nearest) {
        assertThat(names.unknownAmong(List.of(given), "GET", "/orders/imports"))
                .map(Fault::detail)
                .containsExactly(given + " is not a parameter here. The nearest known one is " + nearest + ".");
    }

    @Test
    void aPartOfThePathIsNoQueryParameter() {
        assertThat(names.unknownAmong(List.of("id"), "GET", "/orders/7"))
                .map(Fault::detail)
                .containsExactly("id is not a parameter here. This request takes none.");
    }
}
