package dev.discountdesk.client.rest;

import static dev.discountdesk.testing.Api.CLIENTS;
import static dev.discountdesk.testing.Api.DISCOUNTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.BadInput;
import dev.discountdesk.testing.Problems;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class MalformedRequestsTest extends RouteTest {

    @Test
    void theBodyOfAClientIsStrictAndLimited() {
        BadInput.assertBodyIsStrictAndLimited(api(), "PUT", CLIENTS + "/STRICT");
    }

    @ParameterizedTest
    @ValueSource(strings = {CLIENTS, DISCOUNTS})
    void everyListChecksItsLimitAndCursor(String list) {
        BadInput.assertListChecksItsLimitAndCursor(api(), list);
    }

    @Test
    void whatTheFrameworkRefusesIsAProblemToo() {
        Problems.expect(api().get(CLIENTS + "/A/nothing"), 404, "NOT_FOUND");
        Problems.expect(api().request("PATCH", CLIENTS).send(), 405, "METHOD_NOT_ALLOWED");
        assertThat(Problems.faults(api().get(CLIENTS + "?q=%00"))).containsExactly("INVALID_CHARACTER q");
    }
}
