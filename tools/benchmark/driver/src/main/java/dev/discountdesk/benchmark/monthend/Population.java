package dev.discountdesk.benchmark.monthend;

import dev.discountdesk.benchmark.Progress;
import dev.discountdesk.benchmark.rig.Script;
import dev.discountdesk.benchmark.rig.Stack;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.Stream;

/** Loads the month end's clients and discounts by SQL. */
public final class Population {
    private static final String CLIENT_SERVICE = "client-service";
    private static final String ANALYZE = "vacuum (freeze, analyze)";

    private final Stack stack;

    public Population(Stack stack) {
        this.stack = stack;
    }

    public void store(int clients) throws SQLException {
        addClients(0, clients);
        execute(sized("discounts", 0, clients), ANALYZE);
    }

    /** Fills the tables of 1.0.0, and lets client-service migrate them. Any later statistics are the service's own. */
    public void storeInFirstReleaseAndUpgrade(int clients, Path home)
            throws SQLException, IOException, InterruptedException {
        Progress.say("Loading " + clients + " clients into the tables of 1.0.0.");
        stack.hold(CLIENT_SERVICE);
        execute(
                "set role clients",
                Script.read("month-end/first-release"),
                Script.migrations(home, "client").get(0));
        execute(sized("clients", 0, clients), sized("discounts", 0, clients), ANALYZE);
        long start = System.nanoTime();
        stack.release(CLIENT_SERVICE);
        Progress.say("client-service migrated them and was ready in %.0f s.".formatted(MonthEnd.secondsSince(start)));
    }

    /** Building the search index afterwards is much quicker than keeping it up meanwhile. */
    void addClients(int first, int end) throws SQLException {
        Progress.say("Loading " + (end - first) + " clients.");
        execute(
                "drop index client_by_search_key",
                sized("clients", first, end),
                "create index client_by_search_key on client using gin (search_key gin_trgm_ops)",
                ANALYZE);
    }

    private void execute(String... statements) throws SQLException {
        String[] all = Stream.concat(Stream.of("set maintenance_work_mem = '512MB'"), Stream.of(statements))
                .toArray(String[]::new);
        stack.postgres().execute("clients", all);
        stack.postgres().execute("clients", "checkpoint");
    }

    private static String sized(String script, int first, int end) {
        return Script.read("month-end/" + script)
                .replace(":first", Integer.toString(first))
                .replace(":last", Integer.toString(end - 1));
    }
}
