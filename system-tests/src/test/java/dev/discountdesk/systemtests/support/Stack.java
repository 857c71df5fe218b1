package dev.discountdesk.systemtests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Unchecked;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The whole product, started through {@code start} on free ports. Its logs stay in {@code target/stacks/NAME}. */
public final class Stack implements Deployment, AutoCloseable {
    public static final String POSTGRES = "postgres";
    public static final String KAFKA = "kafka";
    public static final String CLIENT_SERVICE = "client-service";
    public static final String BILLING_SERVICE = "billing-service";
    public static final String ORDER_SERVICE = "discount-order-service";
    public static final String VALIDATION_SERVICE = "validation-service";
    public static final String CONSOLE = "console";

    private static final Duration START_DEADLINE = Duration.ofMinutes(5);
    private static @Nullable Stack shared;

    private final Launcher launcher;
    private final Path data;
    private final Path scratch;
    private final AtomicInteger firstUnclaimedYear = new AtomicInteger(3000);
    private final AtomicBoolean closed = new AtomicBoolean();

    Stack(Launcher launcher, Path data, Path scratch) {
        this.launcher = launcher;
        this.data = data;
        this.scratch = scratch;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** One stack for all test classes that leave it whole. It has {@code -Dstack.replicas}, or else two. */
    public static synchronized Stack shared() {
        if (shared == null) {
            shared = named("shared")
                    .replicas(Integer.getInteger("stack.replicas", 2))
                    .start();
        }
        return shared;
    }

    /** A stack of the caller's own, to be closed by it. */
    public static StackOptions named(String name) {
        return new StackOptions(name);
    }

    /** That replica runs the jars of this checkout from its next start on. */
    public static void chooseBuild(Path data, String service, int replica, Path checkout) {
        Path link = data.resolve("builds/" + service + (replica == 1 ? "" : "-" + replica));
        Unchecked.run(() -> {
            Files.createDirectories(link.getParent());
            Files.deleteIfExists(link);
            Files.createSymbolicLink(link, checkout);
        });
    }

    public URI url() {
        return URI.create(stackFile().get("url").asText());
    }

    public String kafka() {
        return stackFile().get("kafka").asText();
    }

    @Override
    public Api api() {
        return new Api(url());
    }

    @Override
    public Topics topics() {
        return new Topics(kafka());
    }

    public Launcher launcher() {
        return launcher;
    }

    public Path dataFolder() {
        return data;
    }

    /**
     * A year in which no other test records a bill cycle. Each claim is later than all before it, so a discount that
     * starts in this year and never ends meets no cycle of an earlier test.
     */
    public int claimYear() {
        return claimYears(1);
    }

    /** The first of so many years in a row. */
    public int claimYears(int count) {
        return firstUnclaimedYear.getAndAdd(count);
    }

    @Override
    public Connection database(String name) {
        return Unchecked.get(() ->
                DriverManager.getConnection("jdbc:" + process(POSTGRES).url() + "/" + name, name, password(name)));
    }

    public String password(String role) {
        Properties passwords = new Properties();
        Unchecked.run(() -> passwords.load(new StringReader(Files.readString(data.resolve("passwords.properties")))));
        return passwords.getProperty(role);
    }

    /** The logs of all replicas of that name, one after another. */
    public String log(String name) {
        return processes(name).stream()
                .map(process ->
                        data.resolve("logs/" + name + (process.replica() == 1 ? "" : "-" + process.replica()) + ".log"))
                .map(file -> new String(Unchecked.get(() -> Files.readAllBytes(file)), UTF_8))
                .collect(Collectors.joining());
    }

    public List<StackProcess> processes() {
        return stackFile().get("processes").valueStream().map(StackProcess::of).toList();
    }

    public List<StackProcess> processes(String name) {
        return processes().stream()
                .filter(process -> process.name().equals(name))
                .toList();
    }

    /** The first replica of that name. */
    public StackProcess process(String name) {
        return processes(name).stream()
                .findFirst()
                .orElseThrow(() -> new AssertionError("No process is named " + name));
    }

    /** Kills every replica of that name, and keeps it stopped until {@link #release}. */
    public void killAndHold(String name) {
        hold(name);
        processes(name).forEach(StackProcess::kill);
    }

    /** No replica of that name is started again until {@link #release}. */
    public void hold(String name) {
        Unchecked.run(() -> Files.writeString(data.resolve("hold").resolve(name), ""));
    }

    /** Lets the launcher start it again; {@link #awaitReady} waits for that. */
    public void release(String name) {
        Unchecked.run(() -> Files.delete(data.resolve("hold").resolve(name)));
    }

    @Override
    public void repair() {
        try (Stream<Path> holds = Unchecked.get(() -> Files.list(data.resolve("hold")))) {
            holds.forEach(hold -> release(hold.getFileName().toString()));
        }
    }

    @Override
    public void awaitReady() {
        await().atMost(START_DEADLINE)
                .pollDelay(Duration.ZERO)
                .untilAsserted(() -> assertThat(processes()).allMatch(StackProcess::isReady));
    }

    /** Runs {@code start} again with the same flags and data, once the launcher has ended. */
    public void startAgain() {
        launcher.runAgain();
        awaitStarted();
    }

    void awaitStarted() {
        await("stack.json").atMost(START_DEADLINE).until(() -> !launcher.isRunning() || isOwnStackFile());
        assertThat(launcher.isRunning())
                .as("start runs; it printed:%n%s", launcher.output())
                .isTrue();
    }

    private boolean isOwnStackFile() {
        try {
            return stackFile().get("pid").asLong() == launcher.pid();
        } catch (UncheckedIOException notWrittenYet) {
            return false;
        }
    }

    private JsonNode stackFile() {
        return Json.read(data.resolve("stack.json"));
    }

    /** Ends everything without waiting for a graceful stop, since the data is thrown away. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        if (isOwnStackFile()) {
            launcher.kill();
            List<StackProcess> running =
                    processes().stream().filter(StackProcess::isRunning).toList();
            // SIGQUIT is PostgreSQL's way to stop at once and still free its shared memory.
            running.forEach(process -> process.signal(process.name().equals(POSTGRES) ? "QUIT" : "KILL"));
            running.forEach(StackProcess::awaitExit);
        } else {
            launcher.terminate();
        }
        Folders.delete(scratch);
    }
}
