package dev.discountdesk.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Request bodies for orders. Dates are a {@link LocalDate} or its text. */
public final class Orders {
    private Orders() {}

    public static ObjectNode order(String clientId, JsonNode... items) {
        ObjectNode order = Json.object().put("clientId", clientId);
        order.putArray("items").addAll(List.of(items));
        return order;
    }

    public static ObjectNode percent(String service, String type, String percent, Object from, @Nullable Object to) {
        return item(service, type, from, to).put("percent", percent);
    }

    public static ObjectNode amount(
            String service, String type, String amount, String currency, Object from, @Nullable Object to) {
        return item(service, type, from, to).put("amount", amount).put("currency", currency);
    }

    public static ObjectNode end(String service, String type, Object from) {
        return item(service, type, from, null).put("action", "END");
    }

    private static ObjectNode item(String service, String type, Object from, @Nullable Object to) {
        ObjectNode item =
                Json.object().put("service", service).put("type", type).put("from", from.toString());
        return to == null ? item : item.put("to", to.toString());
    }
}
