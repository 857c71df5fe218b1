package dev.discountdesk.benchmark.rig;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.benchmark.workload.Item;
import dev.discountdesk.benchmark.workload.Order;
import dev.discountdesk.benchmark.workload.Outcome;
import dev.discountdesk.benchmark.workload.Workload;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** One of the two systems that are compared, and the databases that hold its orders and its discounts. */
public enum Side {
    BASELINE(History.BASELINE, History.BASELINE),
    PRODUCT(History.ORDERS, History.CLIENTS);

    private static final ObjectMapper JSON = new ObjectMapper();

    private final String orders;
    private final String discounts;

    Side(String orders, String discounts) {
        this.orders = orders;
        this.discounts = discounts;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> databases() {
        return Stream.of(orders, discounts).distinct().toList();
    }

    /** What it has stored since its history was restored. */
    public Outcome outcome(Postgres postgres) throws SQLException, IOException {
        Outcome outcome = new Outcome(new HashMap<>(), new ArrayList<>());
        postgres.query(
                orders,
                "select reference, state, violations from discount_order where reference like '"
                        + Order.REFERENCE_PREFIX + "%'",
                row -> {
                    int number = Integer.parseInt(row.getString(1).substring(Order.REFERENCE_PREFIX.length()));
                    Set<String> codes =
                            Set.copyOf(JSON.readTree(row.getString(3)).findValuesAsText("code"));
                    if (outcome.verdicts().put(number, Outcome.verdict(row.getString(2), codes)) != null) {
                        throw new IllegalStateException("Order " + number + " is stored twice.");
                    }
                });
        postgres.query(
                discounts,
                "select client_id, service, type, from_day, to_day, coalesce(percent, amount)::integer, currency"
                        + " from discount where from_day >= '" + Workload.FIRST_FREE_MONTH.atDay(1) + "'",
                row -> outcome.discounts().add(Outcome.discount(row.getString(1), item(row))));
        return outcome;
    }

    private static Item item(ResultSet row) throws SQLException {
        return new Item(
                row.getString(2),
                row.getString(3),
                row.getObject(4, LocalDate.class),
                row.getObject(5, LocalDate.class),
                row.getInt(6),
                row.getString(7));
    }
}
