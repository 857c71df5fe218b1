package dev.discountdesk.systemtests.specs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.production.Production;
import dev.discountdesk.systemtests.support.ApprovalPolicy;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The documents' own examples, sent to the real services. Every answer is held to its document. */
@Tag("full")
class OpenApiAnswersIT {
    private static final String WAIT = "wait=30";

    private final DocumentedApi clients = new DocumentedApi(Stack.CLIENT_SERVICE);
    private final DocumentedApi billing = new DocumentedApi(Stack.BILLING_SERVICE);
    private final DocumentedApi orders = new DocumentedApi(Stack.ORDER_SERVICE);
    private final DocumentedApi validation = new DocumentedApi(Stack.VALIDATION_SERVICE);

    @Test
    void theExamplesBillAMonthAndMeetEveryDocumentedSuccess() {
        ClientExamples clientExamples = new ClientExamples(clients);
        clientExamples.keepClients();
        clientExamples.endASession();
        clientExamples.setAndLiftAPolicy();
        grantDiscounts();
        String cycle = billJanuary();
        ChargeExamples charges = new ChargeExamples(billing);
        charges.recordCharges();
        charges.keepASchedule();
        correctARefusedOrder();
        discardADraft();
        importOrders();
        approveAndUndo();
        makeTheInternalCalls();
        clientExamples.changeAndEraseAClient();
        billing.call("voidBillCycle").id(cycle).expect(200);
        billing.call("getStatement").id(cycle).expect(409);

        // That one needs client-service to be away.
        assertThat(Stream.of(clients, billing, orders, validation).flatMap(api -> api.unseen().stream()))
                .containsExactly("recordBillCycle 202");
    }

    private void grantDiscounts() {
        String id = orders.call("createOrder")
                .header("Idempotency-Key", "first")
                .expect(202)
                .at("/id");
        assertThat(orders.call("getOrder")
                        .id(id)
                        .header("Prefer", WAIT)
                        .expect(200)
                        .at("/state"))
                .isEqualTo("VALIDATED");
        orders.call("submitOrder").id(id).expect(409);
        JsonNode replacement = orders.example("replaceADiscount");
        orders.call("createOrder")
                .header("Idempotency-Key", "first")
                .body(replacement)
                .expect(422);
        assertThat(orders.call("createOrder")
                        .header("Prefer", WAIT)
                        .body(replacement)
                        .expect(201)
                        .at("/state"))
                .isEqualTo("VALIDATED");
        orders.call("listOrders")
                .query("clientId", "ACME")
                .query("state", "VALIDATED")
                .expect(200);
        clients.call("listDiscounts").query("clientId", "ACME").expect(200);
        clients.call("listDiscounts").header("Accept", "text/csv").expect(200);
    }

    private String billJanuary() {
        // The orders' examples lie years ahead, so that they pass on the sample data.
        orders.call("createOrder")
                .header("Prefer", WAIT)
                .body(orders.example("grantADiscount").toString().replace("2035", "2027"))
                .expect(201);
        String id = billing.call("recordBillCycle").expect(201).at("/id");
        billing.call("recordBillCycle").expect(200);
        billing.call("recordBillCycle")
                .body(Json.object().put("from", "2027-01-31").put("to", "2027-02-27"))
                .expect(409);
        billing.call("listBillCycles").query("group", "DEFAULT").expect(200);
        clients.call("putClient")
                .id("ACME")
                .body(clients.example("clientRequest").<ObjectNode>deepCopy().put("billGroup", "ANNUAL"))
                .expect(409);
        billing.call("getBillCycle").id(id).expect(200);
        billing.call("getBillCycle").id(UUID.randomUUID().toString()).expect(404);
        billing.call("getStatement").id(id).expect(200);
        billing.call("getStatement").id(id).header("Accept", "text/csv").expect(200);
        assertThat(billing.call("priceCharges").id(id).expect(200).at("/lines/0/net"))
                .isEqualTo(billing.example("pricing").at("/lines/0/net").asText());
        billing.call("priceCharges").id(id).header("Accept", "text/csv").expect(200);
        assertThat(billing.call("quoteCharges").expect(200).at("/totals/0/discount"))
                .isEqualTo(billing.example("pricing").at("/totals/0/discount").asText());
        billing.call("quoteCharges").header("Accept", "text/csv").expect(200);
        billing.call("priceCharges")
                .id(id)
                .body(billing.example("charges").toString().replace("EUR", "USD"))
                .expect(422);
        return id;
    }

    private void correctARefusedOrder() {
        assertThat(orders.call("previewOrder").expect(200).at("/valid")).isEqualTo("false");
        String id =
                orders.call("createOrder").header("Prefer", WAIT).expect(201).at("/id");
        orders.call("discardOrder").id(id).expect(409);
        orders.call("submitOrder").id(id).header("Prefer", WAIT).expect(200);
        orders.call("editOrder").id(id).body(orders.example("replaceADiscount")).expect(200);
        orders.call("submitOrder").id(id).expect(202);
        orders.call("getOrder").id(id).header("Prefer", WAIT).expect(200);
        orders.call("getHistory").id(id).expect(200);
    }

    private void discardADraft() {
        DocumentedApi.Call save =
                orders.call("createOrder").query("submit", "false").header("Idempotency-Key", "draft");
        String id = save.expect(201).at("/id");
        orders.call("discardOrder").id(id).expect(204);
        orders.call("getOrder").id(id).expect(404);
        save.expect(410);
    }

    private void importOrders() {
        assertThat(orders.call("importOrders")
                        .query("preview", "true")
                        .expect(200)
                        .at("/violations/0/code"))
                .isEqualTo("OVERLAPS_BILL_CYCLE");
        String id = orders.call("importOrders").expect(202).at("/id");
        orders.call("getImport").id(id).header("Prefer", WAIT).expect(200);
        orders.call("getImport").id(UUID.randomUUID().toString()).expect(404);
        orders.call("listImports").expect(200);
        orders.call("approveImport").id(id).expect(202);
        orders.call("getImportReversal").id(id).expect(200);
        orders.call("getImportSummary")
                .id(id)
                .query("confirmTo", "ann@partner.example")
                .expect(200);
        orders.call("listConfirmations").query("submissions", id + ":1").expect(200);
        orders.call("getImportResult").id(id).expect(200);
        orders.call("reverseImport").id(id).query("preview", "true").expect(200);
        orders.call("countOrders").query("importId", id).expect(200);
        orders.call("withdrawImport").id(id).expect(200);
        orders.call("listOrders").query("importId", id).expect(200);
    }

    private void approveAndUndo() {
        Api clientService = Production.shared().staff(Stack.CLIENT_SERVICE);
        int year = Production.shared().claimYear();
        try (ApprovalPolicy policy = new ApprovalPolicy(clientService)) {
            List<String> ids = Stream.generate(() -> Orders.order(
                            clientService.newClient(),
                            Orders.percent("TV", ApprovalPolicy.TYPE, "50", year + "-01-01", year + "-01-31")))
                    .limit(3)
                    .map(large -> Production.shared()
                            .staff(Stack.ORDER_SERVICE)
                            .decide(large)
                            .get("id")
                            .asText())
                    .toList();
            orders.call("listOrders").query("awaitingApproval", "true").expect(200);
            orders.call("declineOrder").id(ids.get(0)).expect(200);
            orders.call("approveOrder").id(ids.get(0)).expect(409);
            orders.call("getHistory").id(ids.get(0)).expect(200);
            orders.call("approveOrder").id(ids.get(1)).expect(202);
            orders.call("approveOrder").id(ids.get(2)).header("Prefer", WAIT).expect(200);
            orders.call("reverseOrder").id(ids.get(2)).expect(201);
            orders.call("reverseOrder").id(ids.get(2)).query("reuse", "true").expect(200);
            orders.call("reverseOrder").id(ids.get(0)).expect(409);
            orders.call("withdrawOrder").id(ids.get(0)).expect(200);
            orders.call("withdrawOrder").id(ids.get(2)).expect(409);
            orders.call("getHistory").id(ids.get(0)).expect(200);
        }
    }

    private void makeTheInternalCalls() {
        billing.call("readCalendar").expect(200);
        clients.call("readSnapshot").expect(200);
        assertThat(clients.call("storeDecisions").expect(200).at("/stale/0")).isEqualTo("ACME");
        billing.call("readCycles").expect(200);
        clients.call("raiseFence").expect(200);
        // Sending back what the fence holds leaves it as it is, but for its counter, which stops guarding.
        clients.call("compareFence")
                .body(clients.call("compareFence").expect(200).json())
                .expect(200);
        clients.call("putFenceRow")
                .body(clients.call("listFenceRows").expect(200).json().get(0))
                .expect(200);
        for (String list : List.of("readStatement", "readPackedStatement", "listDiscountsTouching")) {
            clients.call(list)
                    .query("from", "2027-01-01")
                    .query("to", "2027-01-31")
                    .expect(200);
        }
        clients.call("readPackedPricingFacts").expect(200);
        clients.call("readPricingFacts").expect(200);
        readACredit();
        validation.call("previewOrders").expect(200);
        validation.call("findLastBilledDays").expect(200);
    }

    private void readACredit() {
        String client = Production.shared().staff(Stack.CLIENT_SERVICE).newClient();
        String day = Production.shared().claimYear() + "-01-01";
        Production.shared()
                .staff(Stack.ORDER_SERVICE)
                .decide(Orders.order(
                        client,
                        Orders.amount("TV", "GOODWILL", "5", "EUR", day, null).put("per", "ONCE")));
        String id = clients.call("listGrantedCredits")
                .query("clientId", client)
                .expect(200)
                .at("/items/0/id");
        clients.call("readGrantedCredit").id(id).expect(200);
    }
}
