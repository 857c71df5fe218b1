package dev.discountdesk.systemtests.notifications;

import static dev.discountdesk.systemtests.notifications.MailServer.html;
import static dev.discountdesk.systemtests.notifications.MailServer.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Response;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

abstract class MailCases {
    private static final String HEADER = "client,service,type,percent,from,to,reference,Confirm To\n";

    private final Partner partner;
    private final MailServer server;
    private final Api api;
    private final String client;
    private final String address;

    MailCases(Partner partner) {
        this.partner = partner;
        server = partner.mail;
        api = partner.api;
        client = api.newClient();
        address = "ann+" + client + "@partner.example";
    }

    @Test
    void eachVerdictIsMailedInWordsOverStartTlsWithLogin() throws MessagingException {
        api.decide(Partner.grant(client, "LOYALTY"));
        ObjectNode monthly = Orders.amount("TV", "LOYALTY", "5", "EUR", "2500-06-01", null)
                .put("per", "MONTH")
                .put("months", 3);
        JsonNode refused = api.decide(Orders.order(client, monthly).put("confirmTo", address));
        String id = refused.get("id").asText();
        assertThat(refused.get("confirmTo").asText()).isEqualTo(address);
        api.put(Api.ORDERS + "/" + id, Partner.grant(client, "ÉTÉ").put("confirmTo", address))
                .expect(200);
        api.request("POST", Api.ORDERS + "/" + id + "/submit").send().expect(202);

        List<MimeMessage> mails = server.awaitMailsTo(address, 2);

        assertThat(mails.get(0).getSubject()).isEqualTo("Discount order for " + client + ": INVALID");
        assertThat(List.of(text(mails.get(0)), html(mails.get(0))))
                .allSatisfy(body -> assertThat(body)
                        .contains(
                                id,
                                client,
                                "1. LOYALTY on TV: 5.00 EUR off per calendar month, from 2500-06-01 to 2500-08-31.",
                                "Item 1 (OVERLAPS_DISCOUNT)",
                                "would pass: from 2500-07-01 to 2500-08-31."));
        assertThat(mails.get(1).getSubject()).endsWith(": VALIDATED");
        assertThat(text(mails.get(1))).contains("ÉTÉ on TV: 15% off").doesNotContain("Violations");
        assertThat(mails.get(1).getHeader("From", ",")).contains("desk@desk.example");
        assertThat(server.commands).anyMatch(command -> command.startsWith("AUTH"));
    }

    @Test
    void theAddressStaysOffTopicsAndWebhooks() {
        api.decide(Partner.grant(client, "LOYALTY").put("confirmTo", address));

        assertThat(partner.crm.awaitAbout(client, 2))
                .noneMatch(hook -> hook.body().contains("partner.example"));
        for (String topic : List.of(Topics.SUBMITTED, Topics.VERDICTS, Topics.DISCOUNTS)) {
            assertThat(partner.stack.topics().awaitEvents(topic, client, 1))
                    .noneMatch(event -> event.text().contains("partner.example"));
        }
    }

    @Test
    void usersTextStaysText() throws MessagingException {
        String reference = "<b>{order.state}</b>\r\n.\r\nBcc: bob@partner.example 😀";
        api.decide(Partner.refusal(client).put("reference", reference).put("confirmTo", address));

        MimeMessage mail = server.awaitMailsTo(address, 1).get(0);

        assertThat(text(mail)).contains("Reference: <b>{order.state}</b> . Bcc: bob@partner.example 😀");
        assertThat(html(mail)).contains("&lt;b&gt;{order.state}&lt;/b&gt;").doesNotContain("<b>");
        assertThat(mail.getAllRecipients()).hasSize(1);
    }

    @Test
    void aRepeatedVerdictAndOneFromBeforeMailWasOnSendNothing() {
        String id = api.decide(Partner.refusal(client).put("confirmTo", address))
                .get("id")
                .asText();
        Event verdict =
                partner.stack.topics().awaitEvents(Topics.VERDICTS, client, 1).get(0);
        partner.stack
                .topics()
                .send(
                        Topics.VERDICTS,
                        verdict,
                        verdict.withHeader("ce_id", "old-2").withHeader("ce_time", Partner.LONG_AGO));
        api.put(Api.ORDERS + "/" + id, Partner.grant(client, "LAST").put("confirmTo", address))
                .expect(200);
        api.request("POST", Api.ORDERS + "/" + id + "/submit").send().expect(202);

        assertThat(server.awaitMailsTo(address, 2))
                .hasSize(2)
                .last()
                .satisfies(mail -> assertThat(text(mail)).contains("LAST on TV"));
    }

    @Test
    void anImportSendsOneSummaryToEachAddress() throws MessagingException {
        String other = "bob-" + client + "@reseller.example";
        StringBuilder file = new StringBuilder(HEADER);
        for (int number = 0; number < 110; number++) {
            file.append(row("TV", "T" + number, "", number % 2 == 0 ? address : address.toUpperCase(Locale.ROOT)));
        }
        file.append(row("RADIO", "A", "PAIR", "")).append(row("TV", "B", "PAIR", address));
        file.append(row("TV", "OTHERS", "", other)).append(row("TV", "NOBODYS", "", ""));
        String id = importFile(file.toString()).expect(202).at("/id");

        partner.awaitDeliveries("DELIVERED", "import/" + id, 2);

        assertThat(server.mailsTo(address)).hasSize(1);
        MimeMessage summary = server.mailsTo(address).get(0);
        assertThat(summary.getSubject()).isEqualTo("Import of discount orders: 110 VALIDATED, 1 INVALID");
        assertThat(List.of(text(summary), html(summary)))
                .allSatisfy(body -> assertThat(body)
                        .containsSubsequence(
                                id, "reference PAIR: INVALID", "SERVICE_NOT_FOUND", "T0 on TV", "not listed here: 11.")
                        .doesNotContain("OTHERS", "NOBODYS"));
        assertThat(server.mailsTo(other))
                .singleElement()
                .satisfies(mail -> assertThat(text(mail)).contains("OTHERS on TV"));
        assertThat(api.get(Api.ORDERS + "/imports/" + id + "/result").text()).contains("confirm to", other);

        String refused = api.all(Api.ORDERS + "?state=INVALID&importId=" + id)
                .get(0)
                .get("id")
                .asText();
        api.request("POST", Api.ORDERS + "/" + refused + "/submit").send().expect(202);
        assertThat(server.awaitMailsTo(address, 2).get(1).getSubject()).startsWith("Discount order for");
    }

    @Test
    void aMailSaysThatApprovalIsAwaited() throws MessagingException {
        api.put(
                        "/api/v1/discount-policy",
                        "{\"types\": [{\"code\": \"RARE\", \"approvalAbove\": {\"percent\": \"0.5\"}}]}")
                .expect(200);

        api.decide(Partner.grant(client, "RARE").put("confirmTo", address));
        assertThat(server.awaitMailsTo(address, 1).get(0).getSubject()).endsWith("INVALID, awaiting approval");

        importFile(HEADER + row("INTERNET", "RARE", "", address) + row("RADIO", "RARE", "", address))
                .expect(202);
        assertThat(server.awaitMailsTo(address, 2).get(1).getSubject()).endsWith(": 2 INVALID (1 awaiting approval)");
    }

    @Test
    void aFaultyAddressIsRefusedAtTheEdge() {
        Response order = api.post(
                Api.ORDERS, Partner.refusal(client).put("confirmTo", address + "\r\nBcc: bob@partner.example"));
        Response file = importFile(HEADER
                + row("TV", "A", "", "Ann")
                + row("TV", "B", "PAIR", address)
                + row("TV", "C", "PAIR", "bob@partner.example"));

        assertThat(order.expect(400).at("/errors/0/pointer")).isEqualTo("#/confirmTo");
        assertThat(Json.texts(file.expect(400).json().get("errors"), "row")).containsExactly("2", "4");
        assertThat(Json.texts(file.json().get("errors"), "column")).containsOnly("confirm to");
    }

    @Test
    void aDeferredMailIsSentAgainUnderItsMessageId() throws MessagingException {
        String deferred = "grey-" + address;
        api.decide(Partner.refusal(client).put("confirmTo", deferred));

        JsonNode delivery = partner.awaitDeliveries("DELIVERED", deferred, 1).get(0);

        assertThat(delivery.get("attempts").asInt()).isGreaterThan(1);
        assertThat(server.mailsTo(deferred).get(0).getMessageID())
                .isEqualTo("<" + delivery.get("messageId").asText() + "@desk.example>");
    }

    @Test
    void anAddressThatIsRefusedForGoodOrNotAllowedIsNotTried() {
        String gone = "gone-" + address;
        String foreign = "ann-" + client + "@elsewhere.example";
        api.decide(Partner.refusal(client).put("confirmTo", gone));
        assertThat(partner.awaitDeliveries("REFUSED", gone, 1)
                        .get(0)
                        .get("lastError")
                        .asText())
                .contains("550 5.1.1");

        api.decide(Partner.refusal(client).put("confirmTo", gone));
        api.decide(Partner.refusal(client).put("confirmTo", foreign));

        partner.awaitDeliveries("DROPPED", gone, 1);
        partner.awaitDeliveries("DROPPED", foreign, 1);
        assertThat(server.commands)
                .filteredOn(command -> command.contains(client))
                .containsExactly("RCPT TO:<" + gone + ">");
    }

    private String row(String service, String type, String reference, String confirmTo) {
        return String.join(",", client, service, type, "1", "2500-01-01", "2500-01-31", reference, confirmTo) + "\n";
    }

    private Response importFile(String csv) {
        return api.request("POST", Api.ORDERS + "/import")
                .bytes("text/csv", csv.getBytes(UTF_8))
                .send();
    }
}
