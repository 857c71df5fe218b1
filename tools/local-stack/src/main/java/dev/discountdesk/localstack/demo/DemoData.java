package dev.discountdesk.localstack.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Map;

/**
 * Loads a telecom's business clients, half a year of billing and this month's orders through the public API.
 *
 * <p>It goes in the order in which real data is moved in: clients, the discounts that they had already, the billed
 * months, new orders, and then a policy. Every step can be repeated, so a load that was interrupted is simply run again.
 */
public final class DemoData {

    static final int BILLED_MONTHS = 6;
    private static final int MONTHS_WITH_CHARGES = 3;
    private static final int MONTHS_SINCE_THE_VOIDED_RUN = 2;

    private final DemoApi api;
    private final YearMonth thisMonth;
    private final DemoScript script;

    private DemoData(DemoApi api, YearMonth thisMonth) {
        this.api = api;
        this.thisMonth = thisMonth;
        this.script = new DemoScript(thisMonth);
    }

    /** Returns once every submitted order has its verdict. */
    public static void load(URI frontDoor) throws IOException, InterruptedException {
        new DemoData(new DemoApi(frontDoor), YearMonth.now(ZoneId.systemDefault())).load();
    }

    private void load() throws IOException, InterruptedException {
        for (Map.Entry<String, JsonNode> client : script.read("clients.json").properties()) {
            api.putClient(client.getKey(), client.getValue());
        }
        for (JsonNode order : script.read("earlier-orders.json")) {
            api.submitAndAwaitVerdict(order);
        }
        for (int monthsAgo = BILLED_MONTHS; monthsAgo > 0; monthsAgo--) {
            bill(monthsAgo);
        }
        for (JsonNode cycle : script.read("other-cycles.json")) {
            api.recordCycle(cycle);
        }
        for (Map.Entry<String, JsonNode> schedule :
                script.read("schedules.json").properties()) {
            api.putSchedule(schedule.getKey(), schedule.getValue());
        }
        for (JsonNode order : script.read("recent-orders.json")) {
            api.submitAndAwaitVerdict(order);
        }
        api.putFirstPolicy(script.read("policy.json"));
        for (JsonNode order : script.read("orders-under-the-policy.json")) {
            api.submitAndAwaitVerdict(order);
        }
        for (JsonNode order : script.read("drafts.json")) {
            api.saveDraft(order);
        }
    }

    private void bill(int monthsAgo) throws IOException, InterruptedException {
        YearMonth month = thisMonth.minusMonths(monthsAgo);
        var newCycle = api.recordCycle(month);
        if (newCycle.isPresent() && monthsAgo == MONTHS_SINCE_THE_VOIDED_RUN) {
            api.voidCycle(newCycle.get(), "Roaming usage arrived late, so the bill run was repeated.");
            api.recordCycle(month);
        }
        if (monthsAgo <= MONTHS_WITH_CHARGES) {
            api.recordCharges(new DemoScript(month).read("charges.json"));
        }
    }
}
