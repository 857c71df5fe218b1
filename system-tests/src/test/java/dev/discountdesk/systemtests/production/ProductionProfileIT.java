package dev.discountdesk.systemtests.production;

import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The jars, started as the production overlay would start them. */
@Tag("full")
class ProductionProfileIT {
    private static final String OUTSIDER = "outside-consumer";

    private final Production production = Production.shared();

    @Test
    void decidesOrdersOverTlsWithNoMoreThanTheOverlaysRights() {
        Scenario scenario = Scenario.in(production);
        int year = production.claimYear();
        JsonNode cycle = production.staff(Stack.BILLING_SERVICE).recordCycle(year + "-01-01", year + "-01-31");

        JsonNode free = scenario.orders().decide(scenario.discount("LOYALTY"));
        JsonNode billed = scenario.orders()
                .decide(order(scenario.clientId(), percent("TV", "LATE", "5", year + "-01-31", year + "-02-10")));

        assertThat(free.get("state").asText()).isEqualTo("VALIDATED");
        assertThat(Json.texts(billed.get("violations"), "code")).containsExactly("OVERLAPS_BILL_CYCLE");
        assertThat(production.topics().awaitEvents(Topics.DISCOUNTS, scenario.clientId(), 1))
                .extracting(Event::type)
                .containsExactly("DiscountGranted");
        assertThat(production
                        .topics()
                        .awaitEvents(Topics.CYCLES, cycle.get("id").asText(), 1))
                .extracting(Event::type)
                .containsOnly("BillCycleLocked");
        assertThat(production.workingFolder())
                .as("the root, read-only in a pod")
                .isEmptyDirectory();
    }

    @Test
    void theDatabasesRefuseAConnectionWithoutTls() {
        assertThatThrownBy(() -> production.postgres.connectWithoutTls("orders").close())
                .hasMessageContaining("no encryption");
    }

    @ParameterizedTest
    @ValueSource(strings = {Topics.SUBMITTED, Topics.VERDICTS})
    void eachConsumerMayWriteItsDeadLetters(String topic) {
        String key = Api.uniqueId();

        production.topics().send(topic, new Event(key, Map.of(), "unreadable".getBytes(UTF_8)));

        assertThat(production.topics().awaitEvents(Topics.deadLettersOf(topic), key, 1))
                .extracting(Event::text)
                .containsOnly("unreadable");
    }

    @ParameterizedTest
    @ValueSource(strings = {Stack.CLIENT_SERVICE, Stack.BILLING_SERVICE, Production.NOTIFIER, OUTSIDER})
    void nobodyOffTheOrdersPathMayWriteAVerdict(String user) {
        Map<String, Object> settings = production.kafka.settingsOf(user);
        settings.put("enable.idempotence", false);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            assertThatThrownBy(() -> producer.send(new ProducerRecord<>(Topics.VERDICTS, "key", "{}"))
                            .get())
                    .hasCauseInstanceOf(TopicAuthorizationException.class);
        }
    }

    @Test
    void theNotifierReadsThePublicTopicsInBothOfItsGroups() {
        Scenario scenario = Scenario.in(production);

        scenario.orders().decide(scenario.discount("LOYALTY"));

        try (Admin admin = production.topics().admin()) {
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                assertThat(topicsReadBy(admin, Production.NOTIFIER)).contains(Topics.VERDICTS, Topics.DISCOUNTS);
                assertThat(topicsReadBy(admin, Production.NOTIFIER + "-mail")).contains(Topics.VERDICTS);
            });
        }
        production.staff(Production.NOTIFIER).get("/api/v1/deliveries").expect(200);
    }

    @Test
    void anOutsideConsumerReadsDiscounts() {
        Scenario scenario = Scenario.in(production);
        scenario.orders().decide(scenario.discount("LOYALTY"));
        List<String> keys = new ArrayList<>();

        try (var consumer = outsiderIn("outside-crm", Topics.DISCOUNTS)) {
            await().atMost(Duration.ofMinutes(1)).pollInSameThread().untilAsserted(() -> {
                consumer.poll(Duration.ofMillis(200)).forEach(event -> keys.add(event.key()));
                assertThat(keys).contains(scenario.clientId());
            });
        }
    }

    @Test
    void anOutsideConsumerCannotTakeVerdictsFromTheOrderService() {
        try (var consumer = outsiderIn(Stack.ORDER_SERVICE, Topics.VERDICTS)) {
            assertThatThrownBy(() -> consumer.poll(Duration.ofMinutes(1)))
                    .isInstanceOf(GroupAuthorizationException.class);
        }
    }

    @ParameterizedTest
    @FieldSource("dev.discountdesk.systemtests.production.Production#DEPLOYED")
    void answersItsProbesWithoutAToken(String application) {
        JsonNode container =
                Yaml.read(Manifests.BASE + "every-application.yaml").at("/spec/template/spec/containers/0");

        assertThat(List.of("startupProbe", "readinessProbe", "livenessProbe")).allSatisfy(probe -> {
            String path = container.get(probe).at("/httpGet/path").asText();
            assertThat(production.api(application).get(path).expect(200).at("/status"))
                    .isEqualTo("UP");
        });
    }

    @Test
    void theRouteTurnsHiddenPathsIntoOneThatIsNotFound() {
        String replacement = Yaml.read(Manifests.BASE + "route.yaml")
                .findValue("replaceFullPath")
                .asText();

        assertThat(production.api(Stack.CONSOLE).get(replacement).status()).isEqualTo(404);
    }

    private static List<String> topicsReadBy(Admin admin, String group) throws Exception {
        return admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get().keySet().stream()
                .map(TopicPartition::topic)
                .toList();
    }

    private KafkaConsumer<String, String> outsiderIn(String group, String topic) {
        Map<String, Object> settings = production.kafka.settingsOf(OUTSIDER);
        settings.putAll(Map.of("group.id", group, "auto.offset.reset", "earliest"));
        var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
        consumer.subscribe(List.of(topic));
        return consumer;
    }
}
