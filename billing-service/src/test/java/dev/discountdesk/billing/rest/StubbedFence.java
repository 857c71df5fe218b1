package dev.discountdesk.billing.rest;

import dev.discountdesk.testing.StubService;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for client-service's fence: it takes every row, so a cycle is locked at once. */
public final class StubbedFence {
    private StubbedFence() {}

    public static void install(StubService peers) {
        Map<String, String> rows = new ConcurrentHashMap<>();
        peers.on("POST /internal/fence/cycles", call -> {
            rows.put(call.json().get("id").asText(), call.body());
            return StubService.Answer.ok(call.body());
        });
        peers.on(
                "GET /internal/fence/cycles",
                call -> StubService.Answer.ok(rows.entrySet().stream()
                        .filter(row -> call.uri().getQuery().contains(row.getKey()))
                        .map(Map.Entry::getValue)
                        .toList()));
    }
}
