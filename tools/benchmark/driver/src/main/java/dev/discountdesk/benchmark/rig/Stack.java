package dev.discountdesk.benchmark.rig;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The product as {@code ./start} runs it, in a new data folder. All that it starts ends with this JVM. */
public final class Stack {
    public static final String ORDER_SERVICE = "discount-order-service";

    private static final Duration START_TIMEOUT = Duration.ofMinutes(15);

    private final Path data;
    private final Processes processes = new Processes();
    private final Map<String, String> urls = new HashMap<>();
    private final Properties passwords = new Properties();
    private final JsonNode stackFile;

    public Stack(Path home, Path output, String flags, boolean build) throws IOException, InterruptedException {
        data = Files.createTempDirectory(output, "data-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> tearDown(data, output.resolve("logs"))));
        stackFile = start(home, data, flags, build);
        processes.add("driver", ProcessHandle.current().pid());
        processes.add("launcher", stackFile.required("pid").asLong());
        for (JsonNode process : stackFile.required("processes")) {
            String name = process.required("name").asText();
            processes.add(name, process.required("pid").asLong());
            urls.put(name, process.required("url").asText());
        }
        try (Reader file = Files.newBufferedReader(data.resolve("passwords.properties"))) {
            passwords.load(file);
        }
    }

    public Processes processes() {
        return processes;
    }

    public Postgres postgres() {
        return new Postgres(url("postgres"), password(Postgres.USER));
    }

    public int frontDoorPort() {
        return URI.create(stackFile.required("url").asText()).getPort();
    }

    /** Stops that service, and keeps it stopped until {@link #release}. */
    public void hold(String service) throws IOException {
        Files.createFile(data.resolve("hold").resolve(service));
        processes.stop(service);
    }

    /** Returns when the launcher has started the service again, and it is ready. */
    public void release(String service) throws IOException, InterruptedException {
        Files.delete(data.resolve("hold").resolve(service));
        Instant deadline = Instant.now().plus(START_TIMEOUT);
        while (Instant.now().isBefore(deadline)) {
            Thread.sleep(200);
            for (JsonNode process : new ObjectMapper()
                    .readTree(data.resolve("stack.json").toFile())
                    .required("processes")) {
                long pid = process.required("pid").asLong();
                if (process.required("name").asText().equals(service)
                        && process.required("state").asText().equals("ready")
                        && ProcessHandle.of(pid).isPresent()) {
                    processes.add(service, pid);
                    return;
                }
            }
        }
        throw new IOException(service + " did not come up again.");
    }

    int port(String process) {
        return URI.create(url(process)).getPort();
    }

    String url(String process) {
        return requireNonNull(urls.get(process), process);
    }

    String kafka() {
        return stackFile.required("kafka").asText();
    }

    /** Starts a Quarkus application on one of the stack's databases, and gives its port. */
    int startBeside(String name, ProcessBuilder java, String database, String user)
            throws IOException, InterruptedException {
        int port = freePort();
        Map<String, String> environment = java.environment();
        environment.put("QUARKUS_PROFILE", "local");
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        environment.put("DISCOUNT_DESK_OIDC_ISSUER", "");
        environment.put("DISCOUNT_DESK_DB_URL", url("postgres") + "/" + database);
        environment.put("DISCOUNT_DESK_DB_USER", user);
        environment.put("DISCOUNT_DESK_DB_PASSWORD", password(user));
        int eventLoops = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        environment.putIfAbsent("QUARKUS_VERTX_EVENT_LOOPS_POOL_SIZE", Integer.toString(eventLoops));
        processes.add(name, launch(java, data.resolve("logs/" + name + ".log"), () -> isListening(port)));
        return port;
    }

    private String password(String role) {
        return requireNonNull(passwords.getProperty(role), role);
    }

    private static JsonNode start(Path home, Path data, String flags, boolean build)
            throws IOException, InterruptedException {
        ProcessBuilder start = new ProcessBuilder(home.resolve("start").toString(), "--data", data.toString());
        start.command().addAll(List.of("--port", "" + freePort(), "--kafka-port", "" + freePort()));
        start.environment().put("DISCOUNT_DESK_JAVA_OPTS", flags);
        if (!build) {
            start.command().add("--no-build");
        }
        Path stackFile = data.resolve("stack.json");
        launch(start, data.resolve("logs/start.log"), () -> Files.exists(stackFile));
        return new ObjectMapper().readTree(stackFile.toFile());
    }

    private static long launch(ProcessBuilder builder, Path log, BooleanSupplier isReady)
            throws IOException, InterruptedException {
        Files.createDirectories(log.resolveSibling(""));
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Instant deadline = Instant.now().plus(START_TIMEOUT);
        while (!isReady.getAsBoolean()) {
            if (process.waitFor(200, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                throw new IOException(builder.command() + " did not come up:\n" + Files.readString(log));
            }
        }
        return process.pid();
    }

    private static void tearDown(Path data, Path keptLogs) {
        List<ProcessHandle> children = ProcessHandle.current().children().toList();
        children.forEach(ProcessHandle::destroy);
        children.forEach(child -> child.onExit().join());
        try {
            remove(keptLogs);
            Files.move(data.resolve("logs"), keptLogs);
            remove(data);
        } catch (IOException e) {
            System.err.println("bench: " + data + " could not be removed: " + e);
        }
    }

    private static void remove(Path top) throws IOException {
        if (Files.exists(top)) {
            try (Stream<Path> paths = Files.walk(top)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static boolean isListening(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }
}
