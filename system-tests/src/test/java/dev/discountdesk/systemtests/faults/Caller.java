package dev.discountdesk.systemtests.faults;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.io.UncheckedIOException;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Calls as a careful integration would: again, under the same key, until it is answered. It notes all that it meets. */
final class Caller {
    private static final Duration ANSWER_DEADLINE = Duration.ofSeconds(45);
    private static final Duration RETRY_DEADLINE = Duration.ofMinutes(5);

    private final Api api;
    private final String referencePrefix = Api.uniqueId() + "-";
    private final AtomicInteger references = new AtomicInteger();
    private final Map<String, History.Acknowledgement> acknowledged = new ConcurrentHashMap<>();
    private final Queue<String> failures = new ConcurrentLinkedQueue<>();
    private final Queue<String> misbehaviour = new ConcurrentLinkedQueue<>();

    Caller(Api api) {
        this.api = api;
    }

    /** Gives the order a reference of its own, by which the checker knows it. */
    ObjectNode label(ObjectNode order) {
        return order.put("reference", referencePrefix + references.incrementAndGet());
    }

    String submit(ObjectNode order, int waitSeconds) {
        Request request = api.request("POST", Api.ORDERS)
                .header("Idempotency-Key", label(order).get("reference").asText())
                .json(order);
        return acknowledge(
                order,
                insist(waitSeconds > 0 ? request.preferWait(waitSeconds) : request)
                        .at("/id"));
    }

    String acknowledge(JsonNode order, String id) {
        acknowledged.put(
                order.get("reference").asText(),
                new History.Acknowledgement(id, order.get("items").size()));
        return id;
    }

    /** @param refusals the codes of the 409 answers that are as final as a success */
    Response insist(Request request, String... refusals) {
        return await().atMost(RETRY_DEADLINE)
                .dontCatchUncaughtExceptions()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .until(() -> attempt(request, refusals), Optional::isPresent)
                .orElseThrow();
    }

    Optional<Response> attempt(Request request, String... refusals) {
        try {
            return judge(request.timeout(ANSWER_DEADLINE).send(), List.of(refusals));
        } catch (UncheckedIOException e) {
            (e.getCause() instanceof HttpTimeoutException ? misbehaviour : failures).add(e.toString());
            return Optional.empty();
        }
    }

    /** Empty unless it is a success, or one of those refusals. */
    private Optional<Response> judge(Response answer, List<String> refusals) {
        if (answer.status() / 100 == 2 || (answer.status() == 409 && refusals.contains(answer.at("/code")))) {
            return Optional.of(answer);
        }
        boolean orderly = answer.status() == 503 && answer.header("Retry-After") != null;
        (orderly ? failures : misbehaviour).add(answer.toString());
        return Optional.empty();
    }

    Map<String, History.Acknowledgement> acknowledged() {
        return Map.copyOf(acknowledged);
    }

    int acknowledgedCount() {
        return acknowledged.size();
    }

    /** What an outage excuses: a 503 with Retry-After, or a broken connection. */
    List<String> failures() {
        return List.copyOf(failures);
    }

    /** What nothing excuses: any other error, or no answer at all. */
    List<String> misbehaviour() {
        return List.copyOf(misbehaviour);
    }
}
