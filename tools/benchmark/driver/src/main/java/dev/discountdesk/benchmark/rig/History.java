package dev.discountdesk.benchmark.rig;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.benchmark.workload.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Loads stored history by SQL, each size into a schema of its own, and takes a database back to it before a trial.
 * Copying a template database would be simpler, but would cost both sides their warm connections, and the baseline,
 * which uses more of them, most.
 */
final class History {
    static final String ORDERS = "orders";
    static final String CLIENTS = "clients";
    static final String BASELINE = "baseline";

    private static final String ORDER_TABLES = "discount_order, order_history, pending_submission";
    private static final String CLIENT_TABLES = "client, discount, decision";

    /** The services whose migrations make a database's tables, the scripts that fill them, and those that change. */
    private record Recipe(String owner, List<String> services, List<String> scripts, String tables) {}

    private static final Map<String, Recipe> RECIPES = Map.of(
            ORDERS, new Recipe(ORDERS, List.of("discount-order"), List.of("orders"), ORDER_TABLES + ", outbox"),
            CLIENTS,
                    new Recipe(
                            CLIENTS,
                            List.of("client"),
                            List.of("clients", "policy", "ledger"),
                            CLIENT_TABLES + ", outbox"),
            BASELINE,
                    new Recipe(
                            Postgres.USER,
                            List.of("billing", "client", "discount-order"),
                            List.of("cycles", "clients", "policy", "orders"),
                            ORDER_TABLES + ", " + CLIENT_TABLES));

    private final Postgres postgres;
    private final Path home;
    private final Set<String> loaded = ConcurrentHashMap.newKeySet();
    private final Map<String, Integer> sizeInUse = new ConcurrentHashMap<>();

    History(Postgres postgres, Path home) throws SQLException {
        this.postgres = postgres;
        this.home = home;
        postgres.execute("billing", sized("calendar", 0), sized("cycles", 0));
        postgres.execute(Postgres.USER, "create database " + BASELINE);
    }

    /** Makes the databases hold that many orders and discounts, and nothing else. */
    void restore(List<String> databases, int orders) {
        databases.parallelStream().forEach(database -> {
            try {
                restore(database, requireNonNull(RECIPES.get(database)), orders);
            } catch (SQLException | IOException e) {
                throw new IllegalStateException("The history cannot be restored: " + e.getMessage(), e);
            }
        });
    }

    private void restore(String database, Recipe recipe, int orders) throws SQLException, IOException {
        if (loaded.add(database + orders)) {
            load(database, recipe, orders);
        }
        int inUse = sizeInUse.getOrDefault(database, 0);
        if (inUse != orders) {
            postgres.execute(
                    database,
                    "alter schema public rename to " + schema(inUse) + "; alter schema " + schema(orders)
                            + " rename to public");
            sizeInUse.put(database, orders);
        }
        postgres.execute(
                database, Script.read("history/forget"), "vacuum (analyze, index_cleanup on) " + recipe.tables());
    }

    private void load(String database, Recipe recipe, int orders) throws SQLException, IOException {
        List<String> steps = new ArrayList<>(List.of(
                "set role " + recipe.owner(),
                "create schema " + schema(orders),
                // An extension stays in the schema that first had it.
                "select set_config('search_path', concat_ws(',', '" + schema(orders)
                        + "', string_agg(extnamespace::regnamespace::text, ',')), false)"
                        + " from pg_extension where extname <> 'plpgsql'"));
        for (String service : recipe.services()) {
            // Several services have these, and the baseline needs the last one's at most.
            steps.add("drop table if exists " + schema(orders) + ".outbox, " + schema(orders) + ".erased_client");
            steps.add("drop function if exists " + schema(orders) + ".scrub_client");
            steps.addAll(Script.migrations(home, service));
        }
        Stream.concat(Stream.of("series", "calendar"), recipe.scripts().stream())
                .map(name -> sized(name, orders))
                .forEach(steps::add);
        steps.addAll(List.of("reset role", "vacuum (freeze, analyze)", "checkpoint"));
        postgres.execute(database, steps.toArray(String[]::new));
    }

    private static String schema(int orders) {
        return "with_" + orders + "_orders";
    }

    private static String sized(String script, int orders) {
        return Script.read("history/" + script)
                .replace(":orders", Integer.toString(orders))
                .replace(":clients", Integer.toString(Workload.STORED_CLIENTS));
    }
}
