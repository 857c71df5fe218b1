package dev.discountdesk.systemtests.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Workbooks;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Files at the limits, on a stack of its own with the usual heap. Times are printed for the docs and never asserted.
 * The order is fixed: the first test reads the whole topic, and warms the services up for the second.
 */
@Tag("full")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LargeImportIT {
    private static final int CLIENTS = 10_000;
    /** The window of 4,000 items, and the batch of 500 that may cross it. */
    private static final int MOST_UNDER_WAY = 4_500;

    private static Stack stack;
    private static Api api;
    private static Importer importer;
    private static List<Long> firstPids;

    @BeforeAll
    static void startWithClients() {
        stack = Stack.named("large-import").replicas(1).start();
        api = stack.api();
        importer = new Importer(api);
        firstPids = pids();
        String clients = csv("client,name,currency,service", CLIENTS, n -> "C" + n + ",Client " + n + ",EUR,TV");
        importer.send(Importer.CLIENTS, clients).expect(200);
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    /** A service that runs out of heap exits, and comes back under another id. */
    @AfterEach
    void noServiceRanOutOfHeap() {
        assertThat(pids()).isEqualTo(firstPids);
    }

    @Test
    @Order(1)
    void rowsWaitTheirTurnWithoutFallingOverdueAndASingleOrderPassesThem() {
        StackProcess validator = stack.process(Stack.VALIDATION_SERVICE);
        String client = api.newClient();
        JsonNode accepted;
        String single;
        validator.freeze();
        try {
            accepted = importer.send(Importer.ORDERS, orders("WAITING", 10_000, ""))
                    .expect(202)
                    .json();
            List<String> sent = await("an overdue row that is sent again")
                    .atMost(Duration.ofMinutes(2))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(LargeImportIT::submitted, ids -> Set.copyOf(ids).size() < ids.size());
            assertThat(Set.copyOf(sent).size()).isLessThanOrEqualTo(MOST_UNDER_WAY);
            assertThat(Importer.counts(importer.progress(accepted, 1))).isEqualTo("10000 orders, 10000 pending");
            assertThat(Importer.counts(importer.decide(importer.result(accepted))))
                    .isEqualTo("10000 skipped");
            single = api.submit(singleOrder(client, 0));
        } finally {
            validator.thaw();
        }

        assertThat(api.awaitVerdict(single).get("state").asText()).isEqualTo("VALIDATED");
        assertThat(Importer.counts(importer.awaitDecided(accepted))).isEqualTo("10000 orders, 10000 validated");
        Map<String, Long> timesSent =
                submitted().stream().collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        assertThat(timesSent).hasSize(10_001);
        assertThat(timesSent.values().stream().filter(times -> times > 1).count())
                .isLessThanOrEqualTo(MOST_UNDER_WAY);
    }

    @Test
    @Order(2)
    void singleOrdersAreDecidedWhileAHundredThousandRowsAre() {
        importBesideSingleOrders("SMALL", 10_000);
        JsonNode large = importBesideSingleOrders("LARGE", 100_000);

        List<CSVRecord> rows = importer.resultRows(large);
        assertThat(rows.size()).isEqualTo(100_000);
        assertThat(IntStream.range(0, rows.size())
                        .filter(n -> !rows.get(n).get("row").equals(Integer.toString(n + 2))))
                .isEmpty();
        assertThat(api.discountsOf("C9999")).hasSize(12);
    }

    @Test
    @Order(3)
    void aWorkbookAtTheLimitsCanBePreviewed() {
        byte[] workbook = Workbooks.ofTexts(orders("PREVIEW", 100_000, "x".repeat(120)));

        Response preview =
                timed("preview of a workbook with 100,000 rows", Importer.ORDERS + "?preview=true", workbook);

        assertThat(Importer.counts(preview.expect(200).json())).isEqualTo("100000 orders, 100000 validated");
    }

    @Test
    @Order(4)
    void aPreviewTakesTwentyThousandRowsOfOneClient() {
        IntFunction<String> row = n -> "C0,TV,T" + n / 2 + ",10,2027-03-01";
        String header = "client,service,type,percent,from";
        String path = Importer.ORDERS + "?preview=true";

        JsonNode preview = timed(
                        "preview of 20,000 rows of one client",
                        path,
                        csv(header, 20_000, row).getBytes(UTF_8))
                .expect(200)
                .json();

        assertThat(Importer.counts(preview)).isEqualTo("20000 orders, 10000 validated, 10000 invalid");
        assertThat(Importer.errors(importer.send(path, csv(header, 20_001, row))))
                .containsExactly("2 client TOO_MANY_ROWS");
    }

    @Test
    @Order(5)
    void aHundredThousandClientsFitTheHeap() {
        for (int count : List.of(10_000, 100_000)) {
            String file = csv(
                    "client,name,currency,email,service,service name",
                    count,
                    n -> "K#,Client # %s,EUR,k#@example.com,TV,Basic"
                            .formatted("x".repeat(130))
                            .replace("#", count + "-" + n));

            Response answer = timed(count + " clients", Importer.CLIENTS, file.getBytes(UTF_8));

            assertThat(Importer.counts(answer.expect(200).json())).isEqualTo(count + " created");
        }
        api.get(Api.CLIENTS + "/K100000-99999").expect(200);
    }

    /** Sends single orders of another client, one after another, from the upload until the last verdict. */
    private static JsonNode importBesideSingleOrders(String type, int rows) {
        byte[] file = orders(type, rows, "x".repeat(135)).getBytes(UTF_8);
        String client = api.newClient();
        List<Long> waits = new ArrayList<>();
        Instant start = Instant.now();
        CompletableFuture<JsonNode> accepted = importer.request(Importer.ORDERS, file)
                .sendAsync()
                .thenApply(answer -> answer.expect(202).json());
        CompletableFuture<Long> stored = accepted.thenApply(any -> millisSince(start));
        CompletableFuture<JsonNode> decided = accepted.thenApplyAsync(importer::awaitDecided);
        CompletableFuture<Long> ended = decided.thenApply(any -> millisSince(start));
        List<Integer> pendingAfterPassing = new ArrayList<>();
        await().atMost(Duration.ofMinutes(8))
                .pollInterval(Duration.ofMillis(200))
                .until(() -> {
                    boolean isBehindTheImport = accepted.isDone();
                    Instant sent = Instant.now();
                    assertThat(api.decide(singleOrder(client, waits.size()))
                                    .get("state")
                                    .asText())
                            .isEqualTo("VALIDATED");
                    waits.add(millisSince(sent));
                    if (isBehindTheImport && pendingAfterPassing.isEmpty()) {
                        pendingAfterPassing.add(importer.progress(accepted.join(), 0)
                                .get("pending")
                                .asInt());
                    }
                    return decided.isDone();
                });
        waits.sort(null);
        System.out.printf(
                "Import of %d orders (%d bytes): stored in %d ms, decided in %d ms; %d single orders took %d ms (median), %d ms (longest)%n",
                rows,
                file.length,
                stored.join(),
                ended.join(),
                waits.size(),
                waits.get(waits.size() / 2),
                waits.get(waits.size() - 1));
        assertThat(Importer.counts(decided.join())).isEqualTo(rows + " orders, " + rows + " validated");
        if (rows > 10 * MOST_UNDER_WAY) {
            assertThat(pendingAfterPassing.get(0))
                    .as("rows still pending after a later order's verdict")
                    .isGreaterThan(rows / 2);
        }
        return decided.join();
    }

    private static Response timed(String what, String path, byte[] file) {
        Instant sent = Instant.now();
        Response answer =
                importer.request(path, file).timeout(Duration.ofMinutes(5)).send();
        System.out.printf("Import of %s (%d bytes): answered in %d ms%n", what, file.length, millisSince(sent));
        return answer;
    }

    /** One order a row. A client's rows each have a type of their own, so all are valid. */
    private static String orders(String type, int rows, String reason) {
        return csv(
                "client,service,type,percent,from,to,reference,reason",
                rows,
                n -> "C%d,TV,%s%d,12.5,2027-03-01,2027-08-31,R-%d,%d%s"
                        .formatted(n % CLIENTS, type, n / CLIENTS, n, n, reason));
    }

    private static String csv(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static JsonNode singleOrder(String client, int number) {
        return Orders.order(client, Orders.percent("TV", "SINGLE" + number, "10", "2027-03-01", null));
    }

    private static List<String> submitted() {
        return stack.topics().read(Topics.SUBMITTED).stream().map(Event::id).toList();
    }

    private static List<Long> pids() {
        return stack.processes().stream().map(StackProcess::pid).toList();
    }

    private static long millisSince(Instant start) {
        return Duration.between(start, Instant.now()).toMillis();
    }
}
