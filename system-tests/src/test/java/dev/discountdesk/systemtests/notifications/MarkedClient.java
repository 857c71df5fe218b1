package dev.discountdesk.systemtests.notifications;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.percent;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.notifications.Receiver.Answer;
import dev.discountdesk.systemtests.support.ApprovalPolicy;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Response;
import java.util.UUID;

/** A client that has a marker of its own in every free-text field, written by every route. */
final class MarkedClient {
    final String id = Api.uniqueId();
    final String path = Api.CLIENTS + "/" + id;
    final String marker = "marker" + UUID.randomUUID().toString().substring(0, 8);
    final String address = marker + "@partner.example";

    private final Partner partner;
    private final Api api;
    private final String firstDay;

    MarkedClient(Partner partner, int year) {
        this.partner = partner;
        api = partner.api;
        firstDay = year + "-01-01";
        api.put(path, profile()).expect(201);
        new Importer(api)
                .send(Importer.CLIENTS, """
                client,name,currency,email,service,service name,note
                %s,%s,EUR,%s,INTERNET,%2$s,%2$s
                """.formatted(id, marker, address))
                .expect(200);
    }

    /** Leaves webhooks and mails that are delivered, and some that are not. Needs the {@link ApprovalPolicy}. */
    void order() {
        JsonNode credit =
                Orders.amount("TV", "GOODWILL", "50", "EUR", firstDay, null).put("per", "UNTIL_USED");
        api.decide(marked(Orders.order(id, percent("TV", "LOYALTY", "10", firstDay, firstDay), credit)));
        partner.mail.awaitMailsTo(address, 1);
        partner.awaitDeliveries("DELIVERED", "verdicts/" + id, 1);
        partner.crm.answer(id, Answer.status(422));

        String declined = pathOf(
                api.decide(marked(Orders.order(id, percent("TV", ApprovalPolicy.TYPE, "50", firstDay, firstDay)))));
        api.post(declined + "/decline", why()).expect(200);
        String edited = pathOf(api.decide(marked(Partner.refusal(id)).put("confirmTo", "gone-" + address)));
        api.put(edited, marked(Partner.refusal(id)).put("reason", "Edited: " + marker))
                .expect(200);
        api.post(edited + "/withdraw", why()).expect(200);
        api.decide(marked(Partner.refusal(id)).put("confirmTo", marker + "@elsewhere.example"));
        new Importer(api).decide("""
                client,service,type,percent,from,to,reference,reason,confirm to,account holder
                %s,RADIO,LOYALTY,10,%s,%2$s,%s,%3$s,import-%s,%3$s
                """.formatted(id, firstDay, marker, address));

        partner.mail.awaitMailsTo("import-" + address, 1);
        partner.awaitDeliveries("REFUSED", marker, 1);
        partner.awaitDeliveries("DROPPED", marker, 1);
        await().atMost(Partner.DEADLINE)
                .until(() -> !partner.deliveries("QUEUED", id).isEmpty());
    }

    /** Needs a locked cycle on the first day of its year. */
    void bill() {
        charge("FIRST");
        JsonNode credit = api.all(Api.CREDITS + "?clientId=" + id).get(0);
        api.post(Api.CREDITS + "/" + credit.get("discountId").asText() + "/cancel", why())
                .expect(200);
    }

    void charge(String chargeId) {
        JsonNode charge = Cycles.charge(id, "TV", "20.00", "EUR")
                .put("id", chargeId)
                .put("from", firstDay)
                .put("to", firstDay)
                .put("reference", marker);
        api.post(Api.CHARGES, Cycles.charges(charge)).expect(200);
    }

    Response submitWithKey() {
        return api.request("POST", ORDERS)
                .header("Idempotency-Key", id)
                .json(marked(Partner.grant(id, "LATE")))
                .send();
    }

    ObjectNode profile() {
        ObjectNode profile =
                Json.object().put("name", marker).put("email", address).put("currency", "EUR");
        profile.putArray("services").addObject().put("code", "TV").put("name", marker);
        return profile;
    }

    ObjectNode marked(ObjectNode order) {
        return order.put("reference", marker).put("reason", marker).put("confirmTo", address);
    }

    private JsonNode why() {
        return Json.object().put("reason", marker);
    }

    private static String pathOf(JsonNode order) {
        return ORDERS + "/" + order.get("id").asText();
    }
}
