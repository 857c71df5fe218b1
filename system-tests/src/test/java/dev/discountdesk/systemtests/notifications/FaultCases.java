package dev.discountdesk.systemtests.notifications;

import static dev.discountdesk.systemtests.notifications.Partner.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.notifications.Receiver.Answer;
import dev.discountdesk.systemtests.notifications.Receiver.Hook;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

abstract class FaultCases {
    private static final int CLIENTS = 8;
    private static final int ORDERS_A_ROUND = 8;

    private final Partner partner;
    private final Receiver crm;
    private final List<String> clients;

    FaultCases(Partner partner) {
        this.partner = partner;
        crm = partner.crm;
        clients = Stream.generate(partner.api::newClient).limit(CLIENTS).toList();
    }

    @Test
    void everyEventArrivesInOrderThoughTheServiceAndItsReceiverAreKilled() {
        String cutOff = clients.get(0);
        crm.answer(cutOff, Answer.NEVER);
        order("CALM");
        String inMidSend = crm.awaitAbout(cutOff, 1).get(0).id();
        partner.stack.processes(SERVICE).forEach(StackProcess::kill);
        crm.answer(cutOff, Answer.ACCEPT);
        String edited = decideAndEdit();
        order("SERVICE-DOWN");
        int year = partner.stack.claimYear();
        partner.api.recordCycle(year + "-01-01", year + "-01-31");

        crm.stop();
        partner.stack.awaitReady();
        order("RECEIVER-DOWN");
        await().atMost(Partner.DEADLINE)
                .until(() -> partner.deliveries("PENDING", "").stream()
                        .anyMatch(
                                delivery -> delivery.path("lastError").asText().contains("refused")));
        crm.start();
        order("MENDED").forEach(partner.api::awaitVerdict);

        for (String client : clients) {
            crm.awaitAbout(client, 2 * 4 * ORDERS_A_ROUND);
            partner.awaitDeliveries("DELIVERED", client, 2 * 4 * ORDERS_A_ROUND);
        }
        checkDeliveredInOrder(Topics.VERDICTS, "OrderValidated");
        checkDeliveredInOrder(Topics.DISCOUNTS, "DiscountGranted");
        assertThat(crm.about(cutOff))
                .filteredOn(hook -> hook.id().equals(inMidSend))
                .hasSizeGreaterThan(1);
        List<String> cycleEvents = partner.stack.topics().read(Topics.CYCLES).stream()
                .map(Event::id)
                .toList();
        assertThat(cycleEvents).isNotEmpty();
        await().atMost(Partner.DEADLINE)
                .untilAsserted(() -> assertThat(crm.all()).map(Hook::id).containsAll(cycleEvents));
        clients.forEach(client -> assertThat(crm.about(client)).allMatch(hook -> hook.isSignedWith(crm.secret)));
        assertThat(MailServer.text(
                        partner.mail.awaitMailsTo("first@partner.example", 1).get(0)))
                .contains(edited, "LOYALTY on RADIO")
                .doesNotContain("EDITED");
        assertThat(partner.mail.mailsTo("second@partner.example")).isEmpty();
    }

    /** While the service is down, so that it hears of the verdict only after the edit. */
    private String decideAndEdit() {
        String client = partner.api.newClient();
        String id = partner.api
                .decide(Partner.refusal(client).put("confirmTo", "first@partner.example"))
                .get("id")
                .asText();
        partner.api
                .put(Api.ORDERS + "/" + id, Partner.grant(client, "EDITED").put("confirmTo", "second@partner.example"))
                .expect(200);
        return id;
    }

    private List<String> order(String round) {
        return IntStream.range(0, ORDERS_A_ROUND)
                .boxed()
                .flatMap(number ->
                        clients.stream().map(client -> partner.api.submit(Partner.grant(client, round + number))))
                .toList();
    }

    /** An event may come again, but only before the next of its key. */
    private void checkDeliveredInOrder(String topic, String type) {
        List<Event> published = partner.stack.topics().read(topic);
        for (String client : clients) {
            List<String> received = new ArrayList<>();
            for (Hook hook : crm.about(client)) {
                if (hook.type().equals(type)
                        && (received.isEmpty()
                                || !received.get(received.size() - 1).equals(hook.id()))) {
                    received.add(hook.id());
                }
            }
            assertThat(received)
                    .as("%s of %s", topic, client)
                    .hasSize(4 * ORDERS_A_ROUND)
                    .isEqualTo(published.stream()
                            .filter(event -> client.equals(event.key()))
                            .map(Event::id)
                            .distinct()
                            .toList());
        }
    }
}
