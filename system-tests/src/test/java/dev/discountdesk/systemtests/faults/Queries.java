package dev.discountdesk.systemtests.faults;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Unchecked;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;

/** A look into a database, for what no API shows. */
final class Queries {
    private Queries() {}

    static long number(Stack stack, String database, String query) {
        return Unchecked.get(() -> {
            try (Connection connection = stack.database(database);
                    Statement statement = connection.createStatement();
                    ResultSet rows = statement.executeQuery(query)) {
                rows.next();
                return rows.getLong(1);
            }
        });
    }
}
