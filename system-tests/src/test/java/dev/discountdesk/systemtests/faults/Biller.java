package dev.discountdesk.systemtests.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Cycles;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** Charges every client for one billed day at a time. Each call also repeats the one before it. */
final class Biller {
    private final Api api;
    private final Caller caller;
    private final BillRuns billRuns;
    private final List<String> clients;
    private final Queue<JsonNode> answered = new ConcurrentLinkedQueue<>();
    private List<JsonNode> previous = List.of();
    private int calls;

    Biller(Api api, Caller caller, BillRuns billRuns, List<String> clients) {
        this.api = api;
        this.caller = caller;
        this.billRuns = billRuns;
        this.clients = clients;
    }

    /** A client that no locked cycle covers on that day is skipped. */
    void charge(Random random) {
        List<JsonNode> cycles = billRuns.lockedCycles();
        if (cycles.isEmpty()) {
            return;
        }
        String day = Fault.anyOf(cycles, random)
                .get(random.nextBoolean() ? "from" : "to")
                .asText();
        String id = "INV-" + ++calls;
        List<JsonNode> fresh = clients.stream()
                .<JsonNode>map(
                        client -> Cycles.charge(client, random.nextBoolean() ? "TV" : "INTERNET", "100.00", "EUR")
                                .put("id", id)
                                .put("from", day)
                                .put("to", day))
                .toList();
        JsonNode body =
                Cycles.charges(Stream.concat(previous.stream(), fresh.stream()).toArray(JsonNode[]::new));
        caller.insist(api.request("POST", Api.CHARGES + "?skipRefused=true").json(body))
                .json()
                .get("lines")
                .forEach(answered::add);
        previous = fresh;
    }

    boolean hasRecordedALine() {
        return !answered.isEmpty();
    }

    ChargeHistory history() {
        return calls == 0
                ? ChargeHistory.NONE
                : new ChargeHistory(List.copyOf(answered), stored(""), stored("&void=true"));
    }

    private List<JsonNode> stored(String filter) {
        return clients.stream()
                .flatMap(client -> api.all(Api.CHARGES + "?clientId=" + client + filter).stream())
                .toList();
    }
}
