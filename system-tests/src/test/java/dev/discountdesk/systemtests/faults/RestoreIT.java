package dev.discountdesk.systemtests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Account;
import dev.discountdesk.systemtests.support.Folders;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The procedure of docs/reliability.md: the three databases go back to one moment, and Kafka starts empty. */
@Tag("full")
@Order(Scenario.AFTER_THE_OTHERS + 3)
class RestoreIT {
    /** The services have nothing in hand by then, so they are left running, which saves a minute. */
    private static final List<String> STORES = List.of(Stack.KAFKA, Stack.POSTGRES);

    private final Stack stack = Stack.shared();
    private final Path databases = stack.dataFolder().resolve("postgres/data");
    private final Path backup = stack.dataFolder().resolve("postgres/backup");

    @Test
    void ordersThatWereWaitingAtTheBackupAreDecidedAndLostLinesCanBeSentAgain() throws Exception {
        try (Scenario scenario = new Scenario("restore from a backup")) {
            Account account = new Account(stack.api());
            account.grant(Account.credit("50.00"));
            account.lock(Account.month(6));
            JsonNode[] charges = {
                account.fee("kept", "20.00"), account.fee("lost", "20.00"), account.fee("lost too", "20.00")
            };
            account.record("", charges[0]).expect(200);
            backUpWhileOrdersWait(scenario);
            scenario.check();
            String laterClient = stack.api().newClient();
            JsonNode invoiced = scenario.load()
                    .caller()
                    .insist(account.recording("", charges))
                    .json();

            STORES.forEach(stack::killAndHold);
            awaitPostgresGone();
            Folders.delete(databases);
            Files.move(backup, databases);
            scenario.wipeKafka();
            STORES.forEach(stack::release);
            scenario.awaitRecovery();

            scenario.measure("orders", scenario.check().orders().size());
            stack.api().get(Api.CLIENTS + "/" + laterClient).expect(404);
            sendTheLostLinesAgain(account, charges, invoiced);
        }
    }

    /** As the runbook says: all of them in their first order, and as a preview first. */
    private static void sendTheLostLinesAgain(Account account, JsonNode[] charges, JsonNode invoiced) {
        assertThat(Json.texts(invoiced.get("lines"), "net")).containsExactly("0.00", "0.00", "10.00");
        assertThat(account.lines("", "id")).containsExactly("kept");
        assertThat(account.credits()).containsExactly("20.00 used, 30.00 unused");

        JsonNode preview = account.record("?preview=true", charges).expect(200).json();
        assertThat(Importer.lines(preview.get("lines"), "id", "net"))
                .isEqualTo(Importer.lines(invoiced.get("lines"), "id", "net"));
        JsonNode sent = account.record("", charges).expect(200).json();

        assertThat(Importer.lines(List.of(sent), "repeated", "recorded")).containsExactly("1 2");
        assertThat(account.lines("", "id", "net")).containsExactly("kept 0.00", "lost 0.00", "lost too 10.00");
        assertThat(account.credits()).containsExactly("50.00 used, 0.00 unused");
    }

    private void backUpWhileOrdersWait(Scenario scenario) throws Exception {
        List<StackProcess> validators = stack.processes(Stack.VALIDATION_SERVICE);
        validators.forEach(StackProcess::freeze);
        try {
            scenario.load().awaitOrders(20);
            scenario.load().finish();
            assertThat(scenario.waitingOrders()).isNotEmpty();
            stack.killAndHold(Stack.POSTGRES);
            awaitPostgresGone();
            assertThat(new ProcessBuilder("cp", "-Rp", databases.toString(), backup.toString())
                            .start()
                            .waitFor())
                    .isZero();
            stack.release(Stack.POSTGRES);
        } finally {
            validators.forEach(StackProcess::thaw);
        }
        stack.awaitReady();
    }

    /** The children of a killed server outlive it for a moment. */
    private void awaitPostgresGone() {
        String installation = databases.getParent().toString();
        await().atMost(Duration.ofSeconds(30))
                .until(() -> ProcessHandle.allProcesses()
                        .noneMatch(
                                process -> process.info().command().orElse("").startsWith(installation)));
    }
}
