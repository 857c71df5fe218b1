package dev.discountdesk.systemtests.notifications;

import static dev.discountdesk.testing.Api.CHARGES;
import static dev.discountdesk.testing.Api.CLIENTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.notifications.Receiver.Answer;
import dev.discountdesk.systemtests.support.ApprovalPolicy;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Tables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

abstract class ErasureCases {
    private static final Duration A_MINUTE = Duration.ofMinutes(1);
    private static final String END_THE_BACKOFF =
            "update delivery set due_at = now() where destination <> 'silent' and state = 'PENDING' and lane like ?";

    private final Partner partner;
    private final Stack stack;
    private final Api api;

    ErasureCases(Partner partner) {
        this.partner = partner;
        stack = partner.stack;
        api = partner.api;
    }

    @Test
    void noTableAndNoLogHoldsAnErasedClientsTextAndTheMoneyStays() throws IOException {
        int year = stack.claimYear();
        MarkedClient person = new MarkedClient(partner, year);
        MarkedClient other = new MarkedClient(partner, year);
        try (ApprovalPolicy policy = new ApprovalPolicy(api)) {
            person.order();
            other.order();
        }
        String cycle = Api.CYCLES + "/"
                + api.recordCycle(year + "-01-01", year + "-01-31").get("id").asText();
        person.bill();
        other.bill();
        List<String> everywhere = placesOf(other.marker);
        assertThat(placesOf(person.marker))
                .containsAll(everywhere)
                .contains(
                        "billing charge_line.reference",
                        "billing credit_cancellation.reason",
                        "clients client.services",
                        "notifications delivery.body",
                        "notifications delivery.recipient",
                        "orders order_history.detail",
                        "orders order_import.notices");
        List<JsonNode> money = moneyOf(person, cycle);

        eraseDuringAnOutage(person);

        assertThat(placesOf(person.marker)).isEmpty();
        assertThat(moneyOf(person, cycle)).isEqualTo(money);
        laterWritesKeepNothing(person);
        assertThat(placesOf(other.marker)).isEqualTo(everywhere);
        api.put(CLIENTS + "/" + Api.uniqueId(), Api.profile("Heir", "EUR", "TV").put("email", person.address))
                .expect(201);
        try (Stream<Path> logs = Files.list(stack.dataFolder().resolve("logs"))) {
            for (Path log : logs.toList()) {
                assertThat(Files.readString(log, StandardCharsets.ISO_8859_1).lines())
                        .as(log.toString())
                        .noneMatch(line -> line.contains(person.marker));
            }
        }
        assertThat(stack.log(Partner.SERVICE)).contains("is REFUSED");
    }

    @Test
    void anErasureThatTwoDatabasesHaveLostIsAppliedAgain() {
        String client = api.newClient();
        String marker = "restored" + Api.uniqueId();
        api.decide(Partner.refusal(client));
        erase(client);
        awaitFinished(client);

        tables("orders").run("""
                delete from erased_client where id = '%s';
                update discount_order set reason = '%s' where client_id = '%1$s'
                """.formatted(client, marker));
        tables("clients").run("""
                delete from erasure where client_id = '%s';
                update client set erased = false, name = '%s' where id = '%1$s'
                """.formatted(client, marker));

        await().atMost(A_MINUTE).pollInterval(Duration.ofSeconds(2)).until(() -> placesOf(marker), List::isEmpty);
        awaitFinished(client);
        assertThat(api.get(CLIENTS + "/" + client).at("/erasure/requestedBy")).isEqualTo("recovery");
    }

    /** An order awaits its verdict meanwhile, and a service that holds text is down. */
    private void eraseDuringAnOutage(MarkedClient person) {
        stack.killAndHold(Stack.BILLING_SERVICE);
        String undecided;
        try {
            undecided = person.submitWithKey().expect(202).at("/id");
            erase(person.id);
            await().atMost(A_MINUTE)
                    .untilAsserted(() -> assertThat(api.get(person.path).json().at("/erasure/waitingFor"))
                            .map(JsonNode::asText)
                            .containsExactly(Stack.BILLING_SERVICE));
        } finally {
            stack.release(Stack.BILLING_SERVICE);
        }
        stack.awaitReady();
        awaitFinished(person.id);
        assertThat(Json.texts(api.awaitVerdict(undecided).get("violations"), "code"))
                .contains("CLIENT_ERASED");
        assertThat(person.submitWithKey().text()).contains(undecided).doesNotContain(person.marker);
    }

    private void laterWritesKeepNothing(MarkedClient person) {
        int earlierHooks = partner.crm.about(person.id).size();
        Problems.expect(api.put(person.path, person.profile()), 409, "CLIENT_ERASED");
        String later =
                api.decide(person.marked(Partner.refusal(person.id))).get("id").asText();
        person.charge("LATER");
        partner.crm.answer(person.id, Answer.ACCEPT);

        await().atMost(A_MINUTE).pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            tables("notifications").run(END_THE_BACKOFF, "%/" + person.id);
            assertThat(partner.crm.about(person.id))
                    .anyMatch(hook -> hook.body().contains(later))
                    .map(Receiver.Hook::type)
                    .contains("ClientErased", "OrderDeclined");
        });
        List<Receiver.Hook> hooks = partner.crm.about(person.id);
        assertThat(hooks.subList(earlierHooks, hooks.size()))
                .noneMatch(hook -> hook.body().contains(person.marker));
        assertThat(placesOf(person.marker)).isEmpty();
    }

    private List<JsonNode> moneyOf(MarkedClient client, String cycle) {
        return Stream.of(
                        cycle + "/discounts?limit=1000",
                        Api.DISCOUNTS + "?clientId=" + client.id,
                        CHARGES + "/totals?clientId=" + client.id)
                .map(path -> api.get(path).expect(200).json())
                .toList();
    }

    private void erase(String client) {
        api.request("POST", CLIENTS + "/" + client + "/erase").send().expect(202);
    }

    private void awaitFinished(String client) {
        Response erased = await().atMost(A_MINUTE)
                .until(
                        () -> api.get(CLIENTS + "/" + client),
                        found -> found.at("/erasure/finished").equals("true"));
        assertThat(List.of(erased.at("/erased"), erased.at("/name"))).containsExactly("true", "Erased");
    }

    /** Every column of every database that holds the text. The outbox empties by itself, so it is waited for. */
    private List<String> placesOf(String text) {
        return await().atMost(A_MINUTE)
                .pollDelay(Duration.ZERO)
                .until(
                        () ->
                                tables("postgres")
                                        .run("select datname from pg_database where not datistemplate order by 1")
                                        .stream()
                                        .flatMap(name -> tables(name).columnsHolding(text).stream()
                                                .map(column -> name + " " + column))
                                        .toList(),
                        places -> !places.contains("orders outbox.data"));
    }

    private Tables tables(String database) {
        return new Tables(() -> stack.database(database));
    }
}
