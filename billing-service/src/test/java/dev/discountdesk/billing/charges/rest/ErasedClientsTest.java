package dev.discountdesk.billing.charges.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.platform.erasure.Scrubber;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Tables;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ErasedClientsTest extends BillerTest {
    private static final Duration DEADLINE = Duration.ofSeconds(30);

    private final String marker = "marker" + Api.uniqueId();
    private final Tables tables = new Tables(() -> database.getConnection());

    @Inject
    Scrubber scrubber;

    @Test
    void referencesAndReasonsGoAndEveryAmountStays() {
        percent("LOYALTY", "10");
        String credit = amount("GOODWILL", "50.00", "UNTIL_USED");
        String laterCancelled = amount("SORRY", "50.00", "UNTIL_USED");
        lock("06-01", "06-30");
        ObjectNode charge = june("A", "20.00").put("reference", marker);
        record(charge);
        cancel(credit);
        ObjectNode line = (ObjectNode) lines().get(0);
        JsonNode totals =
                api.get(CHARGES + "/totals?clientId=" + client).expect(200).json();
        assertThat(tables.columnsHolding(marker))
                .containsExactly("charge_line.reference", "credit_cancellation.reason");

        erase();

        assertThat(lines()).containsExactly(line.without("reference"));
        assertThat(api.get(CHARGES + "/totals?clientId=" + client).json()).isEqualTo(totals);
        assertThat(send("", charge).expect(200).at("/repeated")).isEqualTo("1");
        record(june("B", "20.00").put("reference", marker));
        cancel(laterCancelled);
        assertThat(tables.columnsHolding(marker)).isEmpty();
    }

    @Test
    void manyLinesAreScrubbedInStepsAndFoundByIndex() {
        lock("06-01", "06-30");
        record(IntStream.range(0, 2100)
                .mapToObj(number -> june("L" + number, "1.00").put("reference", marker))
                .toArray(JsonNode[]::new));

        assertThat(tables.rowsReadBy("select scrub_client('nobody', null)", "select 1"))
                .isLessThan(10);
        erase();

        assertThat(tables.columnsHolding(marker)).isEmpty();
    }

    private List<JsonNode> lines() {
        return api.all(CHARGES + "?clientId=" + client);
    }

    private void cancel(String credit) {
        api.post(Api.CREDITS + "/" + credit + "/cancel", Json.object().put("reason", marker))
                .expect(200);
    }

    private void erase() {
        tables.run("insert into erased_client (id) values (?)", client);
        await().atMost(DEADLINE).until(() -> {
            scrubber.scrubAll().await().atMost(DEADLINE);
            return tables.run("select id from erased_client where not is_scrubbed")
                    .isEmpty();
        });
    }
}
