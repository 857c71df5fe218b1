package dev.discountdesk.benchmark.workload;

import java.util.List;
import java.util.stream.Collectors;

/** One order of a {@link Workload}. Its reference tells its number, so that its verdict can be checked later. */
public record Order(int number, String client, List<Item> items, Fate fate) {
    public static final String REFERENCE_PREFIX = "BENCH-";

    static final String CSV_HEADER = "client,reference,service,type,from,to,percent,amount,currency\n";

    /** The verdict that an order is made to get, whenever it arrives. Refusals bear the name of their violation. */
    public enum Fate {
        VALIDATED,
        OVERLAPS_BILL_CYCLE,
        OVERLAPS_DISCOUNT,
        SERVICE_NOT_FOUND,
        CURRENCY_MISMATCH,
        EXCEEDS_COMBINED_LIMIT,
        /** It asks for the same days as the order before it. Either may win, and just one. */
        RIVAL
    }

    public String json() {
        return "{\"clientId\":\"" + client + "\",\"reference\":\"" + REFERENCE_PREFIX + number + "\",\"items\":["
                + items.stream().map(Item::json).collect(Collectors.joining(",")) + "]}";
    }

    String csv() {
        return items.stream()
                .map(item -> client + "," + REFERENCE_PREFIX + number + "," + item.csv() + "\n")
                .collect(Collectors.joining());
    }
}
