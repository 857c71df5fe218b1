package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Api;
import dev.discountdesk.systemtests.support.Json;
import dev.discountdesk.systemtests.support.Response;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/** Records one short cycle after another, and keeps each one's statement as it was when it locked. */
final class BillRuns {
    private static final int DAYS = 2;

    /** Other tests use later years, and none of their discounts reaches back here. */
    private static final AtomicReference<LocalDate> FIRST_UNBILLED_DAY =
            new AtomicReference<>(LocalDate.of(1910, 1, 1));

    private final Api api;
    private final Caller caller;
    private final Map<String, List<JsonNode>> statementsAtLock = new ConcurrentHashMap<>();

    BillRuns(Api api, Caller caller) {
        this.api = api;
        this.caller = caller;
    }

    static LocalDate firstUnbilledDay() {
        return FIRST_UNBILLED_DAY.get();
    }

    /** A LOCKING cycle is only watched, never posted again: it must lock by itself. */
    void billNextCycle() {
        LocalDate from = FIRST_UNBILLED_DAY.getAndUpdate(day -> day.plusDays(DAYS));
        JsonNode period = Json.object()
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
    }

    Map<String, List<JsonNode>> statementsAtLock() {
        return Map.copyOf(statementsAtLock);
    }

    Map<String, List<JsonNode>> statementsNow() {
        return statementsAtLock.keySet().stream().collect(Collectors.toMap(id -> id, this::statement));
    }

    private List<JsonNode> statement(String id) {
        JsonNode page = caller.insist(api.request("GET", Api.CYCLES + "/" + id + "/discounts?limit=1000"))
                .json();
        assertThat(page.hasNonNull("next"))
                .as("the statement has a second page")
                .isFalse();
        return Json.list(page.get("items"));
    }
}
