package dev.discountdesk.systemtests.specs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.production.Production;
import dev.discountdesk.systemtests.support.Account;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import java.util.List;
import java.util.UUID;

/** The steps of {@link OpenApiAnswersIT} that record charges. ACME's January is locked by then. */
record ChargeExamples(DocumentedApi billing) {
    void recordCharges() {
        assertThat(billing.call("recordCharges")
                        .query("preview", "true")
                        .expect(200)
                        .at("/lines/0/net"))
                .isEqualTo(billing.example("recording").at("/lines/0/net").asText());
        billing.call("recordCharges").expect(200);
        billing.call("recordCharges")
                .body(billing.example("newCharges").toString().replace("50.00", "60.00"))
                .expect(422);
        assertThat(billing.call("whatIf").expect(200).json()).isEqualTo(billing.example("whatIf"));
        billing.call("quoteBill").expect(200);
        billing.call("totalCredits").expect(200);
        Api clientService = Production.shared().staff(Stack.CLIENT_SERVICE);
        String client = Api.uniqueId();
        clientService
                .put(
                        Api.CLIENTS + "/" + client,
                        Api.profile(client, "EUR", "INTERNET").put("billGroup", client))
                .expect(201);
        Production.shared().staff(Stack.ORDER_SERVICE).decide(Orders.order(client, Account.credit("50.00")));
        String credit = billing.call("listCredits")
                .query("clientId", client)
                .expect(200)
                .at("/items/0/discountId");
        billing.call("cancelCredit").id(credit).expect(200);
        billing.call("cancelCredit").id(UUID.randomUUID().toString()).expect(404);
        for (String type : List.of("application/json", "text/csv")) {
            billing.call("recordCharges").header("Accept", type).expect(200);
            billing.call("listCharges")
                    .query("clientId", "ACME")
                    .header("Accept", type)
                    .expect(200);
            billing.call("totalCharges")
                    .query("by", "month")
                    .header("Accept", type)
                    .expect(200);
            billing.call("listCredits").header("Accept", type).expect(200);
        }
    }

    void keepASchedule() {
        String group = billing.example("schedule").get("group").asText();
        billing.call("putBillSchedule").id(group).expect(201);
        billing.call("putBillSchedule").id(group).expect(200);
        assertThat(billing.call("getBillSchedule").id(group).expect(200).json()).isEqualTo(billing.example("schedule"));
        billing.call("listBillSchedules").expect(200);
        billing.call("getNextBillCycle").query("group", group).expect(200);
        billing.call("recordBillCycle")
                .body(Account.month(6).put("group", group))
                .expect(409);
        billing.call("deleteBillSchedule").id(group).expect(204);
        billing.call("getBillSchedule").id(group).expect(404);
    }
}
