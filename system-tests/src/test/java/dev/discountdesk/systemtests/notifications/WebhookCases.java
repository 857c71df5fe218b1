package dev.discountdesk.systemtests.notifications;

import static dev.discountdesk.systemtests.notifications.Partner.DELIVERIES;
import static dev.discountdesk.systemtests.notifications.Partner.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.notifications.Receiver.Answer;
import dev.discountdesk.systemtests.notifications.Receiver.Hook;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each case also shows that a silent destination delays no other. */
abstract class WebhookCases {
    private final Partner partner;
    private final Receiver crm;
    private final Api api;
    private final String client;

    WebhookCases(Partner partner) {
        this.partner = partner;
        crm = partner.crm;
        api = partner.api;
        client = api.newClient();
    }

    @Test
    void postsEachEventSignedAndAsItWasPublished() {
        api.decide(Partner.grant(client, "ÉTÉ"));

        List<Hook> hooks = crm.awaitAbout(client, 2);

        for (String topic : List.of(Topics.VERDICTS, Topics.DISCOUNTS)) {
            Event event = partner.stack.topics().awaitEvents(topic, client, 1).get(0);
            assertThat(hooks)
                    .filteredOn(hook -> hook.id().equals(event.id()))
                    .singleElement()
                    .satisfies(hook -> {
                        assertThat(hook.isSignedWith(crm.secret)).isTrue();
                        assertThat(hook.isSignedWith(partner.biller.secret)).isFalse();
                        assertThat(hook.headers().getFirst("Content-Type")).startsWith("application/cloudevents+json");
                        assertThat(hook.event().get("data")).isEqualTo(event.data());
                        for (String name : List.of("specversion", "id", "type", "source", "time")) {
                            assertThat(hook.event().get(name).asText())
                                    .isEqualTo(event.headers().get("ce_" + name));
                        }
                    });
        }
    }

    @Test
    void aDestinationGetsTheTypesThatItChoseUnderBothItsSecrets() {
        api.decide(Partner.grant(client, "LOYALTY"));
        crm.awaitAbout(client, 2);
        int year = partner.stack.claimYear();
        api.recordCycle(year + "-01-01", year + "-01-31");

        await().atMost(Partner.DEADLINE).until(() -> !partner.biller.all().isEmpty());

        assertThat(partner.biller.all()).singleElement().satisfies(hook -> {
            assertThat(hook.type()).isEqualTo("BillCycleLocked");
            assertThat(hook.isSignedWith(partner.biller.secret)).isTrue();
            assertThat(hook.isSignedWith(partner.billersNextSecret)).isTrue();
        });
    }

    @Test
    void aDataFolderFromBeforeGainsItsDatabase() {
        assertThat(partner.earlierPasswords)
                .contains("orders=" + partner.stack.password("orders"))
                .doesNotContain("notifications");
        assertThat(partner.stack.password("notifications")).isNotBlank();
    }

    @Test
    void aDeliveryThatSomebodyKeepsLockedDelaysNoOther() throws SQLException {
        crm.answer(client, Answer.status(500).with("Retry-After", "600"));
        api.decide(Partner.refusal(client));
        JsonNode held = await().atMost(Partner.DEADLINE)
                .until(
                        () -> partner.deliveries("PENDING", client),
                        found -> !found.isEmpty() && found.get(0).has("lastError"))
                .get(0);

        try (Connection holder = partner.stack.database("notifications")) {
            holder.setAutoCommit(false);
            holder.createStatement().execute("update delivery set due_at = now() where id = " + held.get("id"));
            holder.commit();
            holder.createStatement().execute("select from delivery where id = " + held.get("id") + " for update");
            String other = api.newClient();
            api.decide(Partner.refusal(other));

            assertThat(crm.awaitAbout(other, 1)).hasSize(1);
        }
        operate("/" + held.get("id") + "/drop").expect(200);
    }

    @Test
    void theManualsReceiverTakesAGenuineRequestAndNoOther(@TempDir Path folder) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/python3")), "Python is needed");
        api.decide(Partner.refusal(client));
        Hook hook = crm.awaitAbout(client, 1).get(0);
        int port = StackOptions.freePort();
        String script = Files.readString(Checkout.resolve("docs/crm.md"))
                .split("receiver.py <<'END'\n", 2)[1]
                .split("\nEND\n", 2)[0]
                .replace("9000", Integer.toString(port));
        ProcessBuilder command = new ProcessBuilder("/usr/bin/python3", "-c", script)
                .redirectOutput(folder.resolve("output").toFile());
        command.environment().put("DISCOUNT_DESK_WEBHOOK_SECRET", crm.secret);
        Process python = command.start();
        try {
            Request replay = new Api(URI.create("http://127.0.0.1:" + port)).request("POST", "/");
            List.of("webhook-id", "webhook-timestamp", "webhook-signature")
                    .forEach(name -> replay.header(name, hook.headers().getFirst(name)));

            await().atMost(Partner.DEADLINE)
                    .ignoreExceptions()
                    .until(() -> replay.json(hook.body() + " ").send().status() == 401);
            replay.json(hook.body()).send().expect(204);
            assertThat(folder.resolve("output")).hasContent(hook.body());
        } finally {
            python.destroyForcibly();
        }
    }

    @Test
    void repeatedOldAndUnreadableEventsAreLeftOutAndAnUnknownTypeIsNot() {
        api.decide(Partner.grant(client, "FIRST"));
        crm.awaitAbout(client, 2);
        Event first =
                partner.stack.topics().awaitEvents(Topics.DISCOUNTS, client, 1).get(0);
        Event unknown = first.withHeader("ce_id", "new-1").withHeader("ce_type", "DiscountAdmired");

        partner.stack
                .topics()
                .send(
                        Topics.DISCOUNTS,
                        first,
                        first.withHeader("ce_id", "old-1").withHeader("ce_time", Partner.LONG_AGO),
                        first.withHeader("ce_id", "bad-1").withData("{not json"),
                        first.withHeader("ce_id", "bad\r\nX-Injected: 1"),
                        new Event(client, Map.of(), null),
                        unknown,
                        unknown);

        partner.awaitDeliveries("DELIVERED", client, 3);
        assertThat(crm.about(client)).hasSize(3).last().extracting(Hook::type).isEqualTo("DiscountAdmired");
        assertThat(partner.stack.log(SERVICE)).contains("is skipped: its data is not JSON");
    }

    @Test
    void waitsAsLongAsItIsAskedToAndFollowsNoRedirect() {
        crm.answer(client, Answer.status(307).with("Location", "/elsewhere").with("Retry-After", "3"));
        api.decide(Partner.refusal(client));
        crm.awaitAbout(client, 1);
        crm.answer(client, Answer.ACCEPT);

        List<Hook> hooks = crm.awaitAbout(client, 2);

        assertThat(hooks).extracting(Hook::path).containsOnly("/hook");
        assertThat(hooks.get(1).id()).isEqualTo(hooks.get(0).id());
        assertThat(hooks.get(1).at()).isAfter(hooks.get(0).at().plusSeconds(3));
    }

    @Test
    void anEndlessAnswerIsCutOffAndCountsByItsStatus() {
        AtomicBoolean isCutOff = new AtomicBoolean();
        crm.answer(client, exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try {
                for (int megabytes = 0; megabytes < 200; megabytes++) {
                    exchange.getResponseBody().write(new byte[1 << 20]);
                }
            } catch (IOException closed) {
                isCutOff.set(true);
            }
        });

        api.decide(Partner.refusal(client));

        partner.awaitDeliveries("DELIVERED", client, 1);
        await().atMost(Partner.DEADLINE).untilTrue(isCutOff);
    }

    @Test
    void anAttemptThatGetsNoAnswerTimesOut() {
        api.decide(Partner.refusal(client));

        await().atMost(Partner.DEADLINE)
                .untilAsserted(() -> assertThat(api.all(DELIVERIES + "?state=PENDING&destination=silent"))
                        .anyMatch(
                                delivery -> delivery.path("lastError").asText().equals("No answer within 6000 ms.")));
    }

    @Test
    void aParkedDeliveryHoldsItsKeyBackUntilAnOperatorSendsItAgain() {
        JsonNode parked = parkOneWithAnotherBehindIt();
        assertThat(parked.get("lastError").asText()).isEqualTo("The answer was 500.");
        await().atMost(Partner.DEADLINE)
                .until(() -> partner.stack.process(SERVICE).metric("discountdesk_deliveries_parked") == 1);
        assertThat(crm.about(client))
                .extracting(Hook::id)
                .containsOnly(parked.get("messageId").asText());

        assertThat(operate("/retry?destination=silent").at("/retried")).isEqualTo("0");
        assertThat(operate("/retry").at("/retried")).isEqualTo("1");

        partner.awaitDeliveries("DELIVERED", client, 2);
        List<Hook> before = crm.about(client);
        operate("/" + parked.get("id") + "/retry").expect(200);
        Hook again = crm.awaitAbout(client, before.size() + 1).get(before.size());
        assertThat(again.body()).isEqualTo(before.get(0).body());
        assertThat(again.isSignedWith(crm.secret)).isTrue();
    }

    @Test
    void droppingAParkedDeliveryLetsItsKeyMoveOnAndFinishedOnesArePruned() {
        JsonNode parked = parkOneWithAnotherBehindIt();

        assertThat(operate("/" + parked.get("id") + "/drop").at("/state")).isEqualTo("DROPPED");
        JsonNode delivered = partner.awaitDeliveries("DELIVERED", client, 1).get(0);

        partner.backdate(delivered, "finished_at", 29);
        partner.backdate(parked, "finished_at", 31);
        partner.awaitDeliveries("DROPPED", client, 0);
        assertThat(partner.deliveries("DELIVERED", client)).hasSize(1);
        assertThat(operate("/" + parked.get("id") + "/retry").expect(404).at("/code"))
                .isEqualTo("DELIVERY_NOT_FOUND");
    }

    @Test
    void noSecretIsInALogAnArgumentOrTheStackFile() throws IOException {
        StringBuilder seen = new StringBuilder(partner.stack.launcher().output())
                .append(Files.readString(partner.stack.dataFolder().resolve("stack.json")));
        for (StackProcess process : partner.stack.processes()) {
            seen.append(partner.stack.log(process.name()));
            seen.append(ProcessHandle.of(process.pid())
                    .orElseThrow()
                    .info()
                    .commandLine()
                    .orElseThrow());
        }

        assertThat(seen)
                .contains(SERVICE + "/target")
                .doesNotContain(crm.secret.substring(6), partner.billersNextSecret.substring(6), partner.mail.password);
    }

    private JsonNode parkOneWithAnotherBehindIt() {
        crm.answer(client, Answer.status(500));
        api.decide(Partner.refusal(client));
        api.decide(Partner.refusal(client));
        crm.awaitAbout(client, 1);
        partner.awaitDeliveries("QUEUED", client, 1);
        partner.backdate(partner.awaitDeliveries("PENDING", client, 1).get(0), "first_attempt_at", 3);
        JsonNode parked = partner.awaitDeliveries("PARKED", client, 1).get(0);
        crm.answer(client, Answer.ACCEPT);
        return parked;
    }

    private Response operate(String path) {
        return api.request("POST", DELIVERIES + path).send();
    }
}
