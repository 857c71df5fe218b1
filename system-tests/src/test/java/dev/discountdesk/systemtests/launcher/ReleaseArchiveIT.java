package dev.discountdesk.systemtests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The life of one stack, run from the release archive outside the checkout, and never as root. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("full")
class ReleaseArchiveIT {
    /** All other tests run the stack as whoever runs them, which in a container is root. */
    private static final String UNPRIVILEGED = """
            #!/bin/sh
            cd "$(dirname "$0")"
            set -- "with spaces"/discount-desk-*/start "$@"
            if [ "$(id -u)" = 0 ]; then exec setpriv --reuid=65534 --regid=65534 --clear-groups "$@"; fi
            exec "$@"
            """;

    private Path elsewhere;
    private Path start;
    private Stack stack;

    @BeforeAll
    void unpackAndStart(@TempDir Path temporary) throws Exception {
        elsewhere = Files.setPosixFilePermissions(temporary, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path archive = Path.of(System.getProperty("release.archive"));
        Path home = Files.createDirectory(elsewhere.resolve("with spaces"));
        assertThat(new ProcessBuilder("tar", "-xf", archive.toString(), "-C", home.toString())
                        .start()
                        .waitFor())
                .as("unpacking %s", archive)
                .isZero();
        start = Files.writeString(elsewhere.resolve("start-unprivileged"), UNPRIVILEGED);
        Files.setPosixFilePermissions(start, PosixFilePermissions.fromString("rwx------"));
        stack = options("release").demo().start();
        System.out.println("Measured: the archive with --demo: "
                + stack.launcher()
                        .output()
                        .lines()
                        .filter(line -> line.contains("Ready in"))
                        .toList());
    }

    @AfterAll
    void close() {
        if (stack != null) {
            stack.close();
        }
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

    @Order(1)
    @Test
    void staysSmallByStoringEachLibraryOnce() throws IOException {
        assertThat(Files.size(Path.of(System.getProperty("release.archive")))).isLessThan(250_000_000);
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
            assertThat(Files.getOwner(stack.dataFolder().resolve(file)).getName())
                    .isNotEqualTo("root");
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

    /** {@code -Drelease.jre} names another Java than the one that runs the tests. */
    private StackOptions options(String name) {
        return Stack.named(name)
                .script(start)
                .flag("--data", elsewhere.resolve(name))
                .env("JAVA_HOME", System.getProperty("release.jre", System.getProperty("java.home")));
    }

    private String refusal(String flag, Object value) {
        try (Stack second = options("refused").flag(flag, value).launch()) {
            assertThat(second.launcher().awaitExit()).isEqualTo(1);
            return second.launcher().output();
        }
    }
}
