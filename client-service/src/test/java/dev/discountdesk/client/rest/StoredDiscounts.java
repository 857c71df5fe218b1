package dev.discountdesk.client.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Unchecked;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;

/** Puts discounts straight into the table, for the routes that only read them. */
final class StoredDiscounts {
    private StoredDiscounts() {}

    /** Takes the items of an order, and returns the id of that order. */
    static UUID grant(DataSource database, String client, JsonNode... items) {
        UUID order = UUID.randomUUID();
        Unchecked.run(() -> {
            try (Connection connection = database.getConnection();
                    PreparedStatement insert = connection.prepareStatement("""
                            insert into discount (id, client_id, order_id, service, type, from_day, to_day, percent, amount, currency)
                            select gen_random_uuid(), ?, ?, service, upper(type), "from", "to", percent, amount, currency
                            from json_to_recordset(?::json)
                              item (service text, type text, "from" date, "to" date, percent numeric, amount numeric, currency text)""")) {
                insert.setString(1, client);
                insert.setObject(2, order);
                insert.setString(3, List.of(items).toString());
                insert.execute();
            }
        });
        return order;
    }
}
