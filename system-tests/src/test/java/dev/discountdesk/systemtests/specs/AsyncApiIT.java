package dev.discountdesk.systemtests.specs;

import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.production.Production;
import dev.discountdesk.systemtests.production.Yaml;
import dev.discountdesk.systemtests.support.ApprovalPolicy;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** docs/asyncapi.yaml and its schemas, held against real events and against the production overlay. */
@Tag("full")
class AsyncApiIT {
    private final Document document = new Document("docs/asyncapi.yaml");

    @Test
    void everyKindOfEventIsSentAsDocumented() {
        Production production = Production.shared();
        String client = production.staff(Stack.CLIENT_SERVICE).newClient();
        int year = production.claimYear();
        String cycle = lockAndVoid(production.staff(Stack.BILLING_SERVICE), year);
        Api orders = production.staff(Stack.ORDER_SERVICE);
        ObjectNode grant = order(
                client,
                percent("INTERNET", "TRIAL", "100", year + "-01-01", null),
                amount("TV", "WELCOME", "5", "EUR", year + "-01-01", year + "-03-31"));
        grant.put("reference", "TICKET-4812");
        orders.decide(grant);
        orders.decide(grant);
        orders.decide(order(client, end("INTERNET", "TRIAL", year + "-02-01"), end("TV", "WELCOME", year + "-01-01")));

        try (ApprovalPolicy policy = new ApprovalPolicy(production.staff(Stack.CLIENT_SERVICE))) {
            String large = orders.decide(order(client, percent("TV", ApprovalPolicy.TYPE, "50", year + "-01-01", null)))
                    .at("/links/decline/href")
                    .asText();
            orders.as(production.token("manager", "approver"))
                    .post(large, Json.object().put("reason", "Too generous"))
                    .expect(200);
        }

        production
                .staff(Stack.CLIENT_SERVICE)
                .request("POST", Api.CLIENTS + "/" + client + "/erase")
                .send()
                .expect(202);

        assertDocumented(production.topics(), Topics.SUBMITTED, client, 3);
        assertDocumented(production.topics(), Topics.VERDICTS, client, 5);
        assertDocumented(production.topics(), Topics.DISCOUNTS, client, 5);
        assertDocumented(production.topics(), Topics.CYCLES, cycle, 2);
    }

    @Test
    void aDeadLetterHasTheDocumentedHeader() {
        Topics topics = Production.shared().topics();
        String key = Api.uniqueId();

        topics.send(Topics.SUBMITTED, new Event(key, Map.of("ce_type", "DiscountOrderSubmitted"), new byte[] {'{'}));

        String deadLetters = Topics.deadLettersOf(Topics.SUBMITTED);
        document.assertMatches(
                Json.MAPPER.valueToTree(
                        topics.awaitEvents(deadLetters, key, 1).get(0).headers()),
                document.resolve(messagesOn(deadLetters).get("DeadLetter")).get("headers"));
    }

    @Test
    void everyExampleFitsItsSchemaUntilItGainsAField() {
        assertThat(document.root().findParents("examples")).isNotEmpty().allSatisfy(message -> {
            ObjectNode example = message.at("/examples/0/payload").deepCopy();
            document.assertMatches(example, message.get("payload"));
            assertThat(document.faultsOf(example.put("undocumented", 1), message.get("payload")))
                    .hasSize(1);
        });
    }

    @Test
    void theServicesAclsAllowExactlyTheDocumentedOperations() {
        List<String> documented = document.root()
                .get("operations")
                .valueStream()
                .map(operation -> String.join(
                        " ",
                        operation.at("/tags/0/name").asText(),
                        operation.get("action").asText().equals("send") ? "Write" : "Read",
                        document.resolve(operation.get("channel"))
                                .get("address")
                                .asText()))
                .toList();

        assertThat(topicRights())
                .filteredOn(right -> !right.startsWith("outside-consumer "))
                .hasSameElementsAs(documented);
        assertThat(topicRights())
                .filteredOn(right -> right.startsWith("outside-consumer "))
                .isNotEmpty()
                .allMatch(right -> right.contains(" Read "));
    }

    private void assertDocumented(Topics topics, String topic, String key, int count) {
        JsonNode messages = messagesOn(topic);
        List<Event> events = topics.awaitEvents(topic, key, count);

        assertThat(events)
                .map(Event::type)
                .hasSameElementsAs(
                        messages.propertyStream().map(Map.Entry::getKey).toList());
        for (Event event : events) {
            JsonNode message = document.resolve(messages.get(event.type()));
            document.assertMatches(Json.MAPPER.valueToTree(event.headers()), message.get("headers"));
            document.assertMatches(event.data(), message.get("payload"));
        }
    }

    private JsonNode messagesOn(String topic) {
        return document.root()
                .get("channels")
                .valueStream()
                .filter(channel -> channel.get("address").asText().equals(topic))
                .findFirst()
                .orElseThrow()
                .get("messages");
    }

    private static String lockAndVoid(Api billing, int year) {
        String id =
                billing.recordCycle(year + "-01-01", year + "-01-31").get("id").asText();
        billing.post(Api.CYCLES + "/" + id + "/void", Json.object().put("reason", "Wrong month"))
                .expect(200);
        return id;
    }

    /** As in {@code validation-service Write discount-orders.verdicts}. */
    private static List<String> topicRights() {
        List<String> rights = new ArrayList<>();
        for (JsonNode user : Yaml.documentsIn("deploy/kubernetes/overlays/production/kafka-users.yaml")) {
            for (JsonNode acl : user.at("/spec/authorization/acls")) {
                Yaml.strings(acl.get("operations")).stream()
                        .filter(operation -> !operation.equals("Describe")
                                && acl.at("/resource/type").asText().equals("topic"))
                        .map(operation -> user.at("/metadata/name").asText() + " " + operation + " "
                                + acl.at("/resource/name").asText())
                        .forEach(rights::add);
            }
        }
        return rights;
    }
}
