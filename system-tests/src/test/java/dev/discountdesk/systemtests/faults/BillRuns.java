package dev.discountdesk.systemtests.faults;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Records one short cycle after another in each group, and keeps each one's statement as it was when it locked. */
final class BillRuns {
    static final List<String> GROUPS = List.of("DEFAULT", "LOAD-ODD", "LOAD-EVEN");

    static final int DAYS = 2;

    /** Other tests use later years, and none of their discounts reaches back here. The groups begin a day apart. */
    private static final Map<String, LocalDate> FIRST_UNBILLED_DAY = GROUPS.stream()
            .collect(Collectors.toConcurrentMap(
                    group -> group, group -> LocalDate.of(1910, 1, 1 + GROUPS.indexOf(group))));

    private final Api api;
    private final Caller caller;
    private final Map<String, JsonNode> locked = new ConcurrentHashMap<>();
    private final Map<String, List<JsonNode>> statementsAtLock = new ConcurrentHashMap<>();
    private final Map<String, List<JsonNode>> statementsAtVoid = new ConcurrentHashMap<>();
    private final Map<String, Instant> voidsAnsweredAt = new ConcurrentHashMap<>();
    private @Nullable JsonNode latest;

    BillRuns(Api api, Caller caller) {
        this.api = api;
        this.caller = caller;
    }

    /** In DEFAULT. The other groups are billed in step with it. */
    static LocalDate firstUnbilledDay() {
        return FIRST_UNBILLED_DAY.get("DEFAULT");
    }

    void billNextCycle() {
        billNextCycle("DEFAULT");
    }

    void billGroupFurthestBehind() {
        billNextCycle(Collections.min(GROUPS, Comparator.comparing(FIRST_UNBILLED_DAY::get)));
    }

    /** A LOCKING cycle is only watched, never posted again: it must lock by itself. */
    private void billNextCycle(String group) {
        LocalDate from =
                FIRST_UNBILLED_DAY.put(group, FIRST_UNBILLED_DAY.get(group).plusDays(DAYS));
        JsonNode period = Json.object()
                .put("group", group)
                .put("from", from.toString())
                .put("to", from.plusDays(DAYS - 1).toString());
        Response recorded = caller.insist(api.request("POST", Api.CYCLES).json(period));
        String id = recorded.at("/id");
        if (recorded.status() == 202) {
            await("cycle " + id + " to lock")
                    .atMost(Duration.ofMinutes(5))
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> caller.insist(api.request("GET", Api.CYCLES + "/" + id))
                            .at("/state")
                            .equals("LOCKED"));
        }
        statementsAtLock.put(id, statement(id));
        latest = recorded.json();
        locked.put(id, latest);
    }

    /** Its days are open until a later run bills them again. */
    void voidLatestCycle() {
        if (latest == null) {
            return;
        }
        String id = latest.get("id").asText();
        statementsAtVoid.put(id, statement(id));
        caller.insist(
                api.request("POST", Api.CYCLES + "/" + id + "/void").json(Map.of("reason", "The run is repeated")));
        voidsAnsweredAt.put(id, Instant.now());
        locked.remove(id);
        FIRST_UNBILLED_DAY.put(
                latest.get("group").asText(), LocalDate.parse(latest.get("from").asText()));
        latest = null;
    }

    List<JsonNode> lockedCycles() {
        return List.copyOf(locked.values());
    }

    /** The groups with a locked cycle that states a discount of one of these clients. */
    Set<String> groupsThatBilled(List<String> clients) {
        return lockedCycles().stream()
                .filter(cycle -> statementsAtLock.get(cycle.get("id").asText()).stream()
                        .anyMatch(line -> clients.contains(line.get("clientId").asText())))
                .map(cycle -> cycle.get("group").asText())
                .collect(Collectors.toSet());
    }

    Map<String, Instant> voidsAnsweredAt() {
        return Map.copyOf(voidsAnsweredAt);
    }

    Map<String, List<JsonNode>> statementsAtLock() {
        return Map.copyOf(statementsAtLock);
    }

    /** For a void cycle, the last one that it had. */
    Map<String, List<JsonNode>> statementsNow() {
        return statementsAtLock.keySet().stream()
                .collect(Collectors.toMap(
                        id -> id, id -> statementsAtVoid.containsKey(id) ? statementsAtVoid.get(id) : statement(id)));
    }

    private List<JsonNode> statement(String id) {
        String firstPage = Api.CYCLES + "/" + id + "/discounts?limit=1000";
        JsonNode page = caller.insist(api.request("GET", firstPage)).json();
        List<JsonNode> lines = new ArrayList<>(Json.list(page.get("items")));
        while (page.hasNonNull("next")) {
            page = caller.insist(api.request(
                            "GET",
                            firstPage + "&after=" + Api.encode(page.get("next").asText())))
                    .json();
            lines.addAll(Json.list(page.get("items")));
        }
        return lines;
    }
}
