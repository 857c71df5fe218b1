package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Unchecked;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Topics that take no more than Kafka's default of 1 MiB, as a managed broker's may. */
@Order(Scenario.AFTER_THE_OTHERS)
@Tag("full")
class SmallTopicsIT {

    private static final String POLICY = "/api/v1/discount-policy";
    private static final String LIMIT = "max.message.bytes";
    private static final int KAFKAS_DEFAULT = 1_048_588;
    private static final String DEAD_LETTERS = Topics.deadLettersOf(Topics.VERDICTS);
    private static final Map<String, String> USUAL_LIMITS = new HashMap<>();

    private final Api api = Stack.shared().api();
    private final Topics topics = Stack.shared().topics();

    @BeforeAll
    static void lowerTheLimits() {
        for (String topic : List.of(Topics.SUBMITTED, Topics.VERDICTS, DEAD_LETTERS)) {
            USUAL_LIMITS.put(topic, setLimit(topic, Integer.toString(KAFKAS_DEFAULT)));
        }
    }

    @AfterAll
    static void restoreTheLimitsAndThePolicy() {
        Stack.shared().api().put(POLICY, "{}").expect(200);
        USUAL_LIMITS.forEach(SmallTopicsIT::setLimit);
    }

    @Test
    void theLargestOrderAndItsVerdictPass() {
        String client = api.newClient();
        // The longest code, in letters of four bytes each.
        String code = Character.toString(0x20000).repeat(64);
        JsonNode[] items = IntStream.range(0, 500)
                .mapToObj(item -> Orders.amount(code, code, "999999999.99", "GBP", "1999-01-01", "1999-12-31"))
                .toArray(JsonNode[]::new);

        api.put(POLICY, """
                {"maxBackdateDays": 1, "types": [{"code": "%s", "retired": true, "soldUntil": "2000-01-01", "max": {"percent": "1"}}]}
                """.formatted(code)).expect(200);

        JsonNode order = api.decide(Orders.order(client, items));

        assertThat(order.get("state").asText()).isEqualTo("INVALID");
        assertThat(topics.awaitEvents(Topics.VERDICTS, client, 1).get(0).value().length)
                .isBetween(700_000, KAFKAS_DEFAULT);
    }

    @Test
    void onlyADeadLetterThatIsTooLargeIsCut() {
        Event small = new Event(Api.uniqueId(), Map.of(), new byte[300_000]);
        Event justFitting = new Event(small.key(), Map.of(), new byte[KAFKAS_DEFAULT - 125]);

        topics.send(Topics.VERDICTS, small, justFitting, small);

        assertThat(topics.awaitEvents(DEAD_LETTERS, small.key(), 3))
                .extracting(letter -> letter.value().length)
                .containsExactly(300_000, 256 << 10, 300_000);
    }

    /** Gives the limit that it had. */
    private static String setLimit(String topic, String bytes) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        Collection<AlterConfigOp> change =
                List.of(new AlterConfigOp(new ConfigEntry(LIMIT, bytes), AlterConfigOp.OpType.SET));
        try (Admin admin = Stack.shared().topics().admin()) {
            String before = limitOf(resource, admin);
            Unchecked.get(
                    admin.incrementalAlterConfigs(Map.of(resource, change)).all()::get);
            await().until(() -> limitOf(resource, admin).equals(bytes));
            return before;
        }
    }

    private static String limitOf(ConfigResource topic, Admin admin) {
        return Unchecked.get(admin.describeConfigs(List.of(topic)).all()::get)
                .get(topic)
                .get(LIMIT)
                .value();
    }
}
