package dev.discountdesk.systemtests.cluster;

import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Deployment;
import dev.discountdesk.systemtests.support.Folders;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Unchecked;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The services of one build, and what they run on. Its logs stay in {@code target/stacks/NAME}. */
public final class Cluster implements Deployment, AutoCloseable {
    public static final List<String> SERVICES =
            List.of(Stack.CLIENT_SERVICE, Stack.BILLING_SERVICE, Stack.ORDER_SERVICE, Stack.VALIDATION_SERVICE);

    public static final String NOTIFIER = "notification-service";
    public static final String NOTIFIERS_DATABASE = "notifications";

    private static final List<String> CALLED_SERVICES =
            List.of(Stack.CLIENT_SERVICE, Stack.BILLING_SERVICE, Stack.VALIDATION_SERVICE);
    private static final Map<String, String> DATABASE_BY_SERVICE =
            Map.of(Stack.CLIENT_SERVICE, "clients", Stack.BILLING_SERVICE, "billing", Stack.ORDER_SERVICE, "orders");

    private static @Nullable Cluster shared;

    private final Path data = Unchecked.get(() -> Files.createTempDirectory("discount-desk-cluster"));
    private final Map<String, Link> links = new TreeMap<>();
    private final Map<String, List<Node>> replicasByService = new ConcurrentHashMap<>();
    private final AtomicInteger turn = new AtomicInteger();
    private final AtomicBoolean closed = new AtomicBoolean();
    private final Path build;
    private final Path logs;
    private final Brokers brokers;
    private final Databases databases;

    /**
     * Starts PostgreSQL and Kafka, but no service yet.
     *
     * @param build a checkout that has been built
     */
    public Cluster(String name, Path build, int brokerCount, int replicas) {
        this.build = build;
        logs = Checkout.resolve("system-tests/target/stacks/" + name);
        Folders.delete(logs);
        Unchecked.run(() -> Files.createDirectories(logs));
        databases = new Databases(data, logs);
        brokers = new Brokers(
                brokerCount,
                SERVICES.stream().collect(Collectors.toMap(service -> service, service -> link(service, Stack.KAFKA))),
                data,
                logs);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        brokers.nodes().forEach(Node::start);
        for (String service : SERVICES) {
            Map<String, String> environment = environmentOf(service);
            replicasByService.put(
                    service,
                    IntStream.rangeClosed(1, replicas)
                            .mapToObj(replica -> replica(
                                    build.resolve(service),
                                    environment,
                                    logs.resolve(service + "-" + replica + ".log")))
                            .toList());
        }
        brokers.createTopics();
    }

    /** Three brokers and one replica of each service, for all test classes that repair what they break. */
    public static synchronized Cluster shared() {
        if (shared == null) {
            shared = new Cluster("cluster", Checkout.root(), 3, 1);
            shared.start(SERVICES);
        }
        return shared;
    }

    /** Returns once they are ready. */
    public void start(List<String> services, String... jvmOptions) {
        List<Node> nodes =
                services.stream().flatMap(service -> replicas(service).stream()).toList();
        nodes.forEach(node -> node.start(jvmOptions));
        nodes.forEach(Cluster::awaitReady);
    }

    /** Adds notification-service and its empty database. {@link #start} runs it. */
    public void addNotifier(Map<String, String> settings) {
        databases.add(NOTIFIERS_DATABASE);
        Map<String, String> environment = new HashMap<>(environmentOf(Stack.ORDER_SERVICE));
        environment.put(
                "DISCOUNT_DESK_DB_URL", "postgresql://127.0.0.1:" + databases.port() + "/" + NOTIFIERS_DATABASE);
        environment.put("DISCOUNT_DESK_DB_USER", NOTIFIERS_DATABASE);
        environment.put(
                "DISCOUNT_DESK_ORDER_SERVICE_URL",
                nextReplica(Stack.ORDER_SERVICE).url().toString());
        environment.putAll(settings);
        Path module = Stream.of("apps/" + NOTIFIER, NOTIFIER)
                .map(build::resolve)
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow();
        replicasByService.put(NOTIFIER, List.of(replica(module, environment, logs.resolve(NOTIFIER + ".log"))));
    }

    public void kill(List<String> services) {
        services.forEach(service -> replicas(service).forEach(Node::kill));
    }

    public List<Node> replicas(String service) {
        return replicasByService.get(service);
    }

    /** @param peer a service, {@link Stack#KAFKA} or {@link Stack#POSTGRES} */
    public Link link(String service, String peer) {
        return links.computeIfAbsent(service + " to " + peer, Link::new);
    }

    /** Those that have a connection now. */
    public List<Link> linksInUse() {
        return links.values().stream().filter(Link::isInUse).toList();
    }

    public List<Link> linksToPostgres() {
        return DATABASE_BY_SERVICE.keySet().stream()
                .map(service -> link(service, Stack.POSTGRES))
                .toList();
    }

    public Brokers brokers() {
        return brokers;
    }

    public Databases databases() {
        return databases;
    }

    public Backups backups() {
        return new Backups(databases, data);
    }

    /** Each request goes straight to a replica of the service that owns its path. */
    @Override
    public Api api() {
        return new Api(path -> nextReplica(ownerOf(path)).url());
    }

    @Override
    public Topics topics() {
        return brokers.topics();
    }

    @Override
    public Connection database(String name) {
        return databases.connect(name);
    }

    @Override
    public void awaitReady() {
        SERVICES.forEach(service -> replicas(service).forEach(Cluster::awaitReady));
    }

    @Override
    public void repair() {
        links.values().forEach(Link::repair);
        Databases.NAMES.forEach(databases::freeDisk);
        brokers.nodes().forEach(Node::start);
        SERVICES.forEach(service -> replicas(service).forEach(Node::start));
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        replicasByService.values().forEach(replicas -> replicas.forEach(Node::kill));
        brokers.nodes().forEach(Node::kill);
        databases.stop();
        links.values().forEach(Link::close);
        Folders.delete(data);
    }

    private static String ownerOf(String path) {
        if (path.startsWith(Api.ORDERS)) {
            return Stack.ORDER_SERVICE;
        }
        if (path.startsWith("/api/v1/deliveries")) {
            return NOTIFIER;
        }
        return Stream.of(Api.CYCLES, Api.CHARGES, Api.CREDITS).anyMatch(path::startsWith)
                ? Stack.BILLING_SERVICE
                : Stack.CLIENT_SERVICE;
    }

    private Node nextReplica(String service) {
        List<Node> running = replicas(service).stream().filter(Node::isRunning).toList();
        return running.isEmpty()
                ? replicas(service).get(0)
                : running.get(Math.floorMod(turn.getAndIncrement(), running.size()));
    }

    private Map<String, String> environmentOf(String service) {
        Map<String, String> variables = new HashMap<>();
        variables.put("QUARKUS_PROFILE", "local");
        variables.put("QUARKUS_VERTX_EVENT_LOOPS_POOL_SIZE", "1");
        variables.put("KAFKA_BOOTSTRAP_SERVERS", brokers.addressesFor(service));
        for (String peer : CALLED_SERVICES) {
            int port = link(service, peer).forwardTo(() -> nextReplica(peer).port());
            variables.put(
                    "DISCOUNT_DESK_" + peer.toUpperCase(Locale.ROOT).replace('-', '_') + "_URL",
                    "http://127.0.0.1:" + port);
        }
        String database = DATABASE_BY_SERVICE.get(service);
        if (database != null) {
            int port = link(service, Stack.POSTGRES).forwardTo(databases::port);
            variables.put("DISCOUNT_DESK_DB_URL", "postgresql://127.0.0.1:" + port + "/" + database);
            variables.put("DISCOUNT_DESK_DB_USER", database);
            variables.put("DISCOUNT_DESK_DB_PASSWORD", "not checked");
        }
        return variables;
    }

    private static Node replica(Path module, Map<String, String> environment, Path log) {
        int port = StackOptions.freePort();
        String jar = module.resolve("target/quarkus-app/quarkus-run.jar").toString();
        return new Node(port, log, environment, "-Xmx256m", "-Dquarkus.http.port=" + port, "-jar", jar);
    }

    private static void awaitReady(Node node) {
        await(node + " to be ready")
                .atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(200))
                .failFast(node + " has ended", () -> !node.isRunning())
                .ignoreException(UncheckedIOException.class)
                .until(() -> new Api(node.url()).get("/q/health/ready").status() == 200);
    }
}
