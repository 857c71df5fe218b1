package dev.discountdesk.benchmark.workload;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One ADD item. Without a currency, its value is a percent. */
public record Item(
        String service,
        String type,
        LocalDate from,
        LocalDate to,
        int value,
        @Nullable String currency) {
    String json() {
        String worth = currency == null
                ? "\"percent\":\"" + value + "\""
                : "\"amount\":\"" + value + ".00\",\"currency\":\"" + currency + "\"";
        return "{\"service\":\"" + service + "\",\"type\":\"" + type + "\"," + worth + ",\"from\":\"" + from
                + "\",\"to\":\"" + to + "\"}";
    }

    String csv() {
        String worth = currency == null ? value + ",," : "," + value + ".00," + currency;
        return service + "," + type + "," + from + "," + to + "," + worth;
    }
}
