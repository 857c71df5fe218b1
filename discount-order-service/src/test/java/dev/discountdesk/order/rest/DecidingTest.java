package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.application.Orders;
import dev.discountdesk.order.messaging.VerdictConsumer;
import dev.discountdesk.order.messaging.VerdictPoll;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.StubService;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of route tests that stand in for the validator: they carry one client's orders out on a discount book. */
@SuppressWarnings("NullAway.Init") // Quarkus fills the fields.
abstract class DecidingTest extends RouteTest {
    static final Violation LARGE = Violation.error("APPROVAL_REQUIRED", "#/items/0", "Large.");
    static final Violation OVERLAP = Violation.error("OVERLAPS_DISCOUNT", "#/items/0", "Taken.");

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    final String client = Api.uniqueId();

    @Inject
    VerdictConsumer consumer;

    @Inject
    Orders orders;

    @Inject
    Database database;

    private final Map<UUID, Discount> discounts = new HashMap<>();

    @BeforeEach
    void findEveryDiscount() {
        peers.on(
                "POST /internal/previews",
                call -> StubService.Answer.ok(Json.write(new Preview(
                        Collections.nCopies(call.json().get("orders").size(), List.of())))));
    }

    @AfterEach
    void forgetTheStubs() {
        peers.reset();
    }

    /** Creates an order, gives it this verdict, and returns its path. */
    String decided(JsonNode order, Violation... violations) {
        return decide(ORDERS + "/" + api().submit(order), violations);
    }

    String submitAndDecide(String path, Violation... violations) {
        post(api(), path + "/submit").expect(202);
        return decide(path, violations);
    }

    String decide(String path, Violation... violations) {
        new VerdictPoll().with(verdictOn(path, violations)).deliverTo(consumer);
        return path;
    }

    Verdict verdictOn(String path, Violation... violations) {
        UUID id = UUID.fromString(path.substring(path.lastIndexOf('/') + 1));
        await("the dispatch of " + id).atMost(PATIENCE).pollDelay(Duration.ZERO).until(() -> isDispatched(id));
        Submission submission = orders.get(id).await().atMost(PATIENCE).awaitedSubmission();
        List<DiscountChange> changes = violations.length == 0 ? carryOut(submission) : List.of();
        return Verdict.on(submission, List.of(violations), changes, Instant.now());
    }

    Response upload(String file) {
        return api().request("POST", ORDERS + "/import")
                .bytes("text/csv", file.getBytes(UTF_8))
                .send();
    }

    /** The paths of an import's orders, in file order. */
    List<String> ordersOf(Response anImport) {
        return api().all(ORDERS + "?importId=" + anImport.expect(202).at("/id")).stream()
                .map(order -> order.at("/links/self/href").asText())
                .sorted()
                .toList();
    }

    List<String> standing() {
        return discounts.values().stream()
                .map(discount -> discount.track().service() + " " + discount.period())
                .sorted()
                .toList();
    }

    void billUntil(String day) {
        peers.on(
                "POST /internal/billed-days",
                call -> StubService.Answer.ok(
                        "{\"lastDays\": [{\"clientId\": \"%s\", \"day\": \"%s\"}]}".formatted(client, day)));
    }

    static Response post(Api person, String path) {
        return person.request("POST", path).send();
    }

    private boolean isDispatched(UUID id) {
        return database.read(() ->
                        Sql.one("select exists (select from pending_submission where order_id = $1)", Row::flag, id))
                .await()
                .atMost(PATIENCE);
    }

    private List<DiscountChange> carryOut(Submission submission) {
        List<DiscountChange> changes = new DiscountBook(discounts.values()).apply(submission);
        for (DiscountChange change : changes) {
            discounts.remove(change.discount().id());
            Optional<Discount> left =
                    change instanceof DiscountChange.Ended ended ? ended.remainder() : Optional.of(change.discount());
            left.ifPresent(discount -> discounts.put(discount.id(), discount));
        }
        return changes;
    }
}
