package dev.discountdesk.benchmark.rig;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.benchmark.load.Traffic;
import dev.discountdesk.benchmark.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The product, and the baseline beside it on the same PostgreSQL server. Both stay up, and so stay warm, while their
 * data is replaced under them.
 */
public final class Rig {
    public static final String BASELINE_FLAGS = System.getenv()
            .getOrDefault(
                    "BASELINE_JAVA_OPTS",
                    "-Xms1g -Xmx1g -XX:+UseParallelGC"
                            + (System.getProperty("os.name").equals("Linux") ? " -XX:+UseTransparentHugePages" : ""));

    private static final String SECOND_REPLICA = Stack.ORDER_SERVICE + "-2";

    private final Path home;
    private final Stack stack;
    private final Map<Side, List<Integer>> ports = new EnumMap<>(Side.class);
    private final History history;

    public Rig(Path home, Stack stack) throws SQLException {
        this.home = home;
        this.stack = stack;
        ports.put(Side.PRODUCT, List.of(stack.port(Stack.ORDER_SERVICE)));
        history = new History(stack.postgres(), home);
    }

    public Postgres postgres() {
        return stack.postgres();
    }

    public Processes processes() {
        return stack.processes();
    }

    /** Gives the side that much stored history and nothing else, and traffic that starts at the workload's first order. */
    public Traffic afresh(Side side, int storedOrders, Workload workload) throws IOException, InterruptedException {
        history.restore(side.databases(), storedOrders);
        if (!ports.containsKey(side)) {
            ports.put(side, List.of(startBaseline()));
        }
        processes().awaitQuiet();
        return new Traffic(requireNonNull(ports.get(side)), side == Side.PRODUCT, workload);
    }

    /** It has the command line of the first. Later traffic goes to the two in turn. */
    public void startSecondOrderService() throws IOException, InterruptedException {
        ProcessBuilder java = new ProcessBuilder(processes().commandLine(Stack.ORDER_SERVICE));
        java.environment().put("KAFKA_BOOTSTRAP_SERVERS", stack.kafka());
        java.environment().put("DISCOUNT_DESK_VALIDATION_SERVICE_URL", stack.url("validation-service"));
        // The history's tables were made without Flyway.
        java.environment().put("QUARKUS_FLYWAY_MIGRATE_AT_START", "false");
        int second = stack.startBeside(SECOND_REPLICA, java, History.ORDERS, History.ORDERS);
        ports.put(Side.PRODUCT, List.of(stack.port(Stack.ORDER_SERVICE), second));
    }

    public void stopSecondOrderService() {
        processes().stop(SECOND_REPLICA);
        ports.put(Side.PRODUCT, List.of(stack.port(Stack.ORDER_SERVICE)));
    }

    private int startBaseline() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(BASELINE_FLAGS.strip().split("\\s+", -1)));
        command.add("-jar");
        command.add(home.resolve("tools/benchmark/baseline/target/quarkus-app/quarkus-run.jar")
                .toString());
        ProcessBuilder java = new ProcessBuilder(command);
        // Every order holds a connection while its commit waits for the disk.
        int connections = 8 * Runtime.getRuntime().availableProcessors();
        java.environment().putIfAbsent("QUARKUS_DATASOURCE_REACTIVE_MAX_SIZE", Integer.toString(connections));
        return stack.startBeside("baseline", java, History.BASELINE, Postgres.USER);
    }
}
