package dev.discountdesk.billing.rest;

import static dev.discountdesk.testing.Api.CYCLES;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.BadInput;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class MalformedRequestsTest extends RouteTest {

    @ParameterizedTest
    @ValueSource(strings = {"", "/ID/void", "/ID/pricing", "/quote"})
    void everyBodyIsStrictAndLimited(String route) {
        BadInput.assertBodyIsStrictAndLimited(api(), "POST", CYCLES + route);
    }

    @Test
    void theListChecksItsLimitAndCursor() {
        BadInput.assertListChecksItsLimitAndCursor(api(), CYCLES);
    }
}
