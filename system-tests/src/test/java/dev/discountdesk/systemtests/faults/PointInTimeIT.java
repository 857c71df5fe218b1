package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Folders;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The restore of docs/backup.md: three servers go back to one moment, at which orders are under way and billing is
 * idle, and Kafka starts empty.
 */
@Tag("slow")
class PointInTimeIT {
    private static final Duration DEADLINE = Duration.ofSeconds(90);
    private static final int CLIENTS = 4;

    private final Map<String, ArchivingPostgres> servers = new ConcurrentHashMap<>();
    private final Random random = new Random(1);

    @AfterEach
    void stopTheServers() {
        servers.values().forEach(server -> Unchecked.run(server::close));
    }

    @Test
    void thePromisesHoldAfterEveryDatabaseIsRecoveredToOneMoment(@TempDir Path folder) throws Exception {
        for (String database : List.of("clients", "billing", "orders")) {
            servers.put(database, new ArchivingPostgres(folder, database));
        }
        try (Stack stack = stackOnTheseServers().start()) {
            Caller caller = new Caller(stack.api());
            BillRuns billRuns = new BillRuns(stack.api(), caller);
            List<String> clients =
                    Stream.generate(stack.api()::newClient).limit(CLIENTS).toList();
            stack.api().awaitVerdict(order(caller, clients, 20));
            billRuns.billNextCycle();
            stack.api().awaitVerdict(order(caller, clients, 20));

            // The moment finds verdicts that are stored but not yet applied, and submissions that are only on Kafka.
            order(caller, clients, 20);
            stack.process(Stack.VALIDATION_SERVICE).freeze();
            String waiting = order(caller, clients, 10);
            Map<String, History.Acknowledgement> acknowledged = caller.acknowledged();
            Instant target = Instant.now();
            stack.process(Stack.VALIDATION_SERVICE).thaw();
            String lost = order(caller, clients, 20);
            stack.api().awaitVerdict(lost);

            restore(stack, target);

            stack.api().get(Api.ORDERS + "/" + lost).expect(404);
            assertThat(Instant.parse(
                            stack.api().awaitVerdict(waiting).get("submittedAt").asText()))
                    .isBefore(target);
            History history = settledHistory(stack, acknowledged, billRuns);
            assertThat(Checker.check(history)).isEmpty();
            assertThat(history.orders()).hasSize(acknowledged.size());
            assertThat(history.discounts()).isNotEmpty();
            assertThat(history.statementsAtLock().values()).singleElement().isNotEqualTo(List.of());
            assertThat(history.verdicts()).as("verdicts after the restore").isNotEmpty();
        }
    }

    /** Each service finds its own server by the name of its database user. */
    private StackOptions stackOnTheseServers() {
        String url = "postgresql://127.0.0.1:${port.of.${discount-desk.db.user}}/${discount-desk.db.user}";
        StackOptions options = Stack.named("point-in-time")
                .env("QUARKUS_DATASOURCE_REACTIVE_URL", url)
                .env("QUARKUS_DATASOURCE_JDBC_URL", "jdbc:" + url);
        servers.forEach((database, server) ->
                options.env("PORT_OF_" + database.toUpperCase(Locale.ROOT), Integer.toString(server.port())));
        return options;
    }

    /** Returns the last order's id. They crowd around the days that are billed, so many conflict. */
    private String order(Caller caller, List<String> clients, int count) {
        String id = "";
        for (int sent = 0; sent < count; sent++) {
            LocalDate from = BillRuns.firstUnbilledDay().plusDays(sent < CLIENTS ? 0 : random.nextInt(40));
            JsonNode item = sent % 5 == 4
                    ? Orders.end("TV", "LOYALTY", from)
                    : Orders.percent("TV", "LOYALTY", "10", from, from.plusDays(random.nextInt(5)));
            id = caller.submit(Orders.order(clients.get(sent % CLIENTS), item), 0);
        }
        return id;
    }

    private void restore(Stack stack, Instant target) throws IOException, SQLException {
        for (ArchivingPostgres server : servers.values()) {
            await("a commit after the target").atMost(DEADLINE).until(() -> server.hasCommittedAfter(target));
        }
        List<StackProcess> running = stack.processes();
        stack.launcher().kill();
        running.stream()
                .filter(process -> !process.name().equals(Stack.POSTGRES))
                .forEach(StackProcess::kill);
        for (ArchivingPostgres server : servers.values()) {
            server.recoverTo(target);
        }
        Folders.delete(stack.dataFolder().resolve("kafka"));
        stack.startAgain();
    }

    /** Every order is from before Kafka was emptied, so the checker expects none of their events. */
    private History settledHistory(Stack stack, Map<String, History.Acknowledgement> acknowledged, BillRuns billRuns) {
        Api api = stack.api();
        await("every verdict")
                .atMost(DEADLINE)
                .until(() -> api.all(Api.ORDERS + "?state=DRAFT").isEmpty());
        await("an empty outbox")
                .atMost(DEADLINE)
                .until(() -> !servers.get("clients").finds("select from outbox"));
        return new History(
                acknowledged,
                api.all(Api.ORDERS),
                api.all(Api.DISCOUNTS),
                stack.topics().read(Topics.VERDICTS),
                stack.topics().read(Topics.DISCOUNTS),
                Instant.now(),
                billRuns.statementsAtLock(),
                billRuns.statementsNow());
    }
}
