package dev.discountdesk.systemtests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Api;
import dev.discountdesk.systemtests.support.Orders;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The life of one stack, run from the release archive outside the checkout. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReleaseArchiveIT {
    private Path start;
    private Stack stack;

    @BeforeAll
    void unpackAndStart(@TempDir Path elsewhere) throws Exception {
        Path archive = Path.of(System.getProperty("release.archive"));
        Path home = Files.createDirectory(elsewhere.resolve("with spaces"));
        assertThat(new ProcessBuilder("tar", "-xf", archive.toString(), "-C", home.toString())
                        .start()
                        .waitFor())
                .as("unpacking %s", archive)
                .isZero();
        start = home.resolve(archive.getFileName().toString().replace(".tar", "/start"));
        stack = Stack.named("release").script(start).demo().start();
    }

    @AfterAll
    void close() {
        stack.close();
    }

    @Order(1)
    @Test
    void decidesAnOrderAndServesTheConsole() {
        Api api = stack.api();
        ObjectNode order = Orders.order(
                api.createClient("KEPT", "EUR", "TV"), Orders.percent("TV", "LOYALTY", "15", "2500-01-01", null));

        assertThat(api.decide(order).get("state").asText()).isEqualTo("VALIDATED");
        assertThat(api.decide(order).at("/violations/0/code").asText()).isEqualTo("OVERLAPS_DISCOUNT");
        api.get("/").expect(200, 302, 303);
        assertThat(api.get("/api-docs/discount-order-service.yaml").expect(200).text())
                .contains(Api.ORDERS);
    }

    @Order(2)
    @Test
    void describesItselfInAFileThatOnlyItsOwnerReads() throws IOException {
        assertThat(stack.processes())
                .extracting(StackProcess::name)
                .containsExactlyInAnyOrder(
                        Stack.POSTGRES,
                        Stack.KAFKA,
                        Stack.CLIENT_SERVICE,
                        Stack.BILLING_SERVICE,
                        Stack.ORDER_SERVICE,
                        Stack.VALIDATION_SERVICE,
                        Stack.CONSOLE);
        for (String file : List.of("stack.json", "passwords.properties")) {
            assertThat(Files.getPosixFilePermissions(stack.dataFolder().resolve(file)))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Order(2)
    @Test
    void keepsEachDatabaseDurableAndToItsOwner() throws SQLException {
        String url = "jdbc:" + stack.process(Stack.POSTGRES).url();
        try (Connection connection = stack.database("orders");
                ResultSet settings = connection
                        .createStatement()
                        .executeQuery("select current_setting('fsync'), current_setting('synchronous_commit')")) {
            settings.next();
            assertThat(List.of(settings.getString(1), settings.getString(2))).containsOnly("on");
            assertThat(connection.getMetaData().getDatabaseMajorVersion()).isEqualTo(17);
        }
        assertThatThrownBy(() -> DriverManager.getConnection(url + "/orders", "orders", "wrong"))
                .hasMessageContaining("authentication failed");
        assertThatThrownBy(() -> DriverManager.getConnection(url + "/clients", "orders", stack.password("orders")))
                .hasMessageContaining("permission denied");
    }

    @Order(2)
    @Test
    void refusesADataFolderThatIsInUseAndLeavesItsStackAlone() {
        assertThat(refusal("--data", stack.dataFolder())).contains(stack.dataFolder() + " is in use");
        assertThat(stack.processes()).allMatch(StackProcess::isRunning);
    }

    @Order(2)
    @Test
    void saysWhichPortIsTakenAndWhichFlagChangesIt() {
        int broker = URI.create("kafka://" + stack.kafka()).getPort();

        assertThat(refusal("--port", stack.url().getPort()))
                .contains("Port " + stack.url().getPort() + " is taken", "with --port");
        assertThat(refusal("--kafka-port", broker)).contains("Port " + broker + " is taken", "with --kafka-port");
    }

    @Order(3)
    @Test
    void startsADeadProcessAgainOnItsPort() {
        StackProcess before = stack.process(Stack.POSTGRES);

        before.kill();
        stack.awaitReady();

        assertThat(stack.process(Stack.POSTGRES).pid()).isNotEqualTo(before.pid());
        assertThat(stack.process(Stack.POSTGRES).url()).isEqualTo(before.url());
    }

    @Order(4)
    @Test
    void recoversFromBeingKilledItselfWithItsDataAndWithoutASecondSample() {
        await().atMost(Duration.ofSeconds(20))
                .until(() -> stack.api().get(Api.ORDERS).status() == 200);
        List<JsonNode> orders = stack.api().all(Api.ORDERS);
        List<StackProcess> orphans = stack.processes();

        stack.launcher().kill();
        stack.startAgain();

        assertThat(orphans).noneMatch(StackProcess::isRunning);
        assertThat(stack.api().all(Api.ORDERS)).hasSizeGreaterThan(10).isEqualTo(orders);
        assertThat(stack.api().discountsOf("KEPT")).hasSize(1);
    }

    @Order(5)
    @Test
    void stopsEveryProcessOnSigtermAndRemovesItsFile() {
        List<StackProcess> processes = stack.processes();

        stack.launcher().terminate();

        assertThat(processes).noneMatch(StackProcess::isRunning);
        assertThat(stack.dataFolder().resolve("stack.json")).doesNotExist();
    }

    private String refusal(String flag, Object value) {
        try (Stack second =
                Stack.named("refused").script(start).flag(flag, value).launch()) {
            assertThat(second.launcher().awaitExit()).isEqualTo(1);
            return second.launcher().output();
        }
    }
}
