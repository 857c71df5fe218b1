package dev.discountdesk.systemtests.upgrade;

import static dev.discountdesk.systemtests.upgrade.SettledData.GLOBEX;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.testing.Api;
import java.util.List;
import java.util.Map;

/** Stores what came with 1.1.0: a client that changed its bill group, a policy, approvals and reversals. */
final class GroupsAndApprovals {
    static final String AWAITING = "AWAITS-APPROVAL";
    static final String DECLINED = "DECLINED";
    static final String APPROVED = "APPROVED";
    static final String UNSUBMITTED_REVERSAL_OF = "TO-UNDO";

    private static final String CLIENT = Api.CLIENTS + "/" + GLOBEX;
    private static final String POLICY = "/api/v1/discount-policy";

    private final Api api;

    GroupsAndApprovals(Api api) {
        this.api = api;
    }

    /** Returns the paths that read it back, other than those of its orders and discounts. */
    List<String> store() {
        ObjectNode profile = Api.profile(GLOBEX, "EUR", "INTERNET", "TV");
        api.put(CLIENT, profile.put("billGroup", "MID-MONTH").put("billedFrom", "2027-01-15"))
                .expect(201);
        api.put(CLIENT, profile.put("billGroup", "QUARTERLY").put("billedFrom", "2027-02-01"))
                .expect(200);
        api.put(POLICY, """
                {"types": [{"code": "RETENTION", "name": "Retention", "offer": {"percent": "10", "months": 6},
                  "approvalAbove": {"percent": "20"}, "max": {"percent": "60", "months": 24}}]}""").expect(200);
        storeApprovals();
        storeReversals();
        String cycle = Api.CYCLES + "/"
                + api.post(Api.CYCLES, Map.of("group", "MID-MONTH", "from", "2027-01-15", "to", "2027-02-14"))
                        .expect(201)
                        .at("/id");
        return List.of(
                CLIENT,
                CLIENT + "/bill-groups",
                POLICY,
                POLICY + "/history",
                cycle,
                cycle + "/discounts",
                Api.ORDERS + "?awaitingApproval=true");
    }

    private void storeApprovals() {
        move(decide(APPROVED, percent("TV", "RETENTION", "50", "2027-01-20", "2027-06-30")) + "/approve");
        decide(AWAITING, percent("INTERNET", "RETENTION", "40", "2028-01-01", "2028-06-30"));
        api.post(
                        decide(DECLINED, percent("TV", "RETENTION", "55", "2029-01-01", "2029-06-30")) + "/decline",
                        Map.of("reason", "Too generous"))
                .expect(200);
    }

    private void storeReversals() {
        decide(
                "GRANTED",
                amount("INTERNET", "EBILL", "2.00", "EUR", "2027-01-15", null).put("per", "MONTH"),
                amount("TV", "GOODWILL", "15.00", "EUR", "2027-01-25", null).put("per", "ONCE"));
        move(reverse(decide("UNDONE", end("INTERNET", "EBILL", "2027-07-01"))) + "/submit");
        reverse(decide(UNSUBMITTED_REVERSAL_OF, percent("TV", "MISTAKE", "5", "2030-01-01", "2030-12-31")));
    }

    private String decide(String reference, JsonNode... items) {
        return api.decide(order(GLOBEX, items).put("reference", reference))
                .at("/links/self/href")
                .asText();
    }

    private String reverse(String order) {
        return Api.ORDERS + "/"
                + api.request("POST", order + "/reverse").send().expect(201).at("/id");
    }

    private void move(String path) {
        String id = api.request("POST", path).send().expect(200, 202).at("/id");
        assertThat(api.awaitVerdict(id).get("state").asText()).isEqualTo("VALIDATED");
    }
}
