package dev.discountdesk.systemtests.support;

import dev.discountdesk.testing.Unchecked;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;

/** A look into a database, for what no API shows. */
public final class Queries {
    private Queries() {}

    public static long number(Deployment deployment, String database, String query) {
        return Unchecked.get(() -> {
            try (Connection connection = deployment.database(database);
                    Statement statement = connection.createStatement();
                    ResultSet rows = statement.executeQuery(query)) {
                rows.next();
                return rows.getLong(1);
            }
        });
    }
}
