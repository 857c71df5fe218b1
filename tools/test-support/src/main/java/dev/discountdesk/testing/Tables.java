package dev.discountdesk.testing;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Looks through all the tables of a database, which it finds by itself. */
public record Tables(Callable<Connection> database) {
    private static final String COLUMNS = """
            select quote_ident(table_schema) || '.' || quote_ident(table_name) || ' ' || quote_ident(column_name)
            from information_schema.columns where table_schema not in ('pg_catalog', 'information_schema') order by 1
            """;

    /** The outbox is a queue, and is read whole. */
    private static final String ROWS_READ = """
            select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class
            where relnamespace = 'public'::regnamespace and relname not like 'outbox%'
            """;

    /** The columns that hold this text in any case, each as {@code table.column}. */
    public List<String> columnsHolding(String text) {
        return Unchecked.get(() -> {
            try (Connection connection = database.call()) {
                List<String> found = new ArrayList<>();
                for (String column : texts(connection, COLUMNS)) {
                    String[] names = column.split(" ", -1);
                    String search = "select 1 from %s where strpos(lower(%s::text), lower(?)) > 0 limit 1";
                    if (!texts(connection, search.formatted(names[0], names[1]), text)
                            .isEmpty()) {
                        found.add(names[0].replace("public.", "") + "." + names[1]);
                    }
                }
                return found;
            }
        });
    }

    /** Runs a statement, and gives the first column of its rows, if it has any. */
    public List<String> run(String sql, String... parameters) {
        return Unchecked.get(() -> {
            try (Connection connection = database.call()) {
                return texts(connection, sql, parameters);
            }
        });
    }

    /** How many rows and index entries a statement reads, planned as the services plan. Both are rolled back. */
    public long rowsReadBy(String statement, String afterFilling) {
        return Unchecked.get(() -> {
            try (Connection connection = database.call()) {
                connection.setAutoCommit(false);
                texts(connection, "set enable_seqscan = off; set plan_cache_mode = force_generic_plan; set jit = off");
                texts(connection, afterFilling);
                long before = Long.parseLong(texts(connection, ROWS_READ).get(0));
                texts(connection, statement);
                long after = Long.parseLong(texts(connection, ROWS_READ).get(0));
                connection.rollback();
                return after - before;
            }
        });
    }

    private static List<String> texts(Connection connection, String sql, String... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < parameters.length; index++) {
                statement.setString(index + 1, parameters[index]);
            }
            List<String> texts = new ArrayList<>();
            if (statement.execute()) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    texts.add(rows.getString(1));
                }
            }
            return texts;
        }
    }
}
