package dev.discountdesk.benchmark.rig;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The benchmark's own PostgreSQL server, as its superuser sees it. */
public record Postgres(String url, String password) {
    static final String USER = "postgres";

    public interface RowHandler {
        void take(ResultSet row) throws SQLException, IOException;
    }

    /** Runs each by itself, outside any transaction, on one connection. */
    public void execute(String database, String... statements) throws SQLException {
        try (Connection connection = connect(database);
                Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
        }
    }

    public void query(String database, String query, RowHandler handler) throws SQLException, IOException {
        try (Connection connection = connect(database);
                Statement sql = connection.createStatement();
                ResultSet rows = sql.executeQuery(query)) {
            while (rows.next()) {
                handler.take(rows);
            }
        }
    }

    private Connection connect(String database) throws SQLException {
        return DriverManager.getConnection("jdbc:" + url + "/" + database, USER, password);
    }
}
