package dev.discountdesk.systemtests.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NegotiationIT {
    private final Api api = Stack.shared().api();

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "text/csv"})
    void anAnswerThatDependsOnAcceptTellsCachesSo(String type) {
        Response answer = api.request("GET", Api.DISCOUNTS + "?clientId=nobody")
                .header("Accept", type)
                .send()
                .expect(200);

        assertThat(answer.header("Content-Type")).startsWith(type);
        assertThat(answer.headers("Vary")).containsExactly("Accept");
    }

    @Test
    void aProblemHasATypeAndDependsOnAcceptToo() {
        Response answer = api.get(Api.ORDERS + "/" + UUID.randomUUID());

        assertThat(Problems.expect(answer, 404, "ORDER_NOT_FOUND").get("type").asText())
                .isEqualTo("urn:discount-desk:problem:order-not-found");
        assertThat(answer.headers("Vary")).containsExactly("Accept");
    }
}
