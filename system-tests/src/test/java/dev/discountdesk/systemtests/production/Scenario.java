package dev.discountdesk.systemtests.production;

import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.util.UUID;

/** A new client of the production run, and orders for it. Its discounts lie before every test's bill cycles. */
record Scenario(Api orders, String clientId) {

    static Scenario in(Production production) {
        return new Scenario(
                production.staff(Stack.ORDER_SERVICE),
                production.staff(Stack.CLIENT_SERVICE).newClient());
    }

    /** Valid the first time, and an overlap from then on. */
    ObjectNode discount(String type) {
        return order(clientId, percent("INTERNET", type, "15", "2027-03-01", "2027-08-31"));
    }

    /** Returns the order's id once its verdict is applied. */
    String decideInTrace(String type, String traceId) {
        return orders.awaitVerdict(submitInTrace(type, traceId)).get("id").asText();
    }

    String submitInTrace(String type, String traceId) {
        return orders.request("POST", Api.ORDERS)
                .header("traceparent", traceparent(traceId))
                .json(discount(type))
                .send()
                .expect(202)
                .at("/id");
    }

    static String traceparent(String traceId) {
        return "00-" + traceId + "-00f067aa0ba902b7-01";
    }

    static String newTraceId() {
        return UUID.randomUUID().toString().replace("-", "");
    }
}
