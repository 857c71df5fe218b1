package dev.discountdesk.benchmark.workload;

import dev.discountdesk.benchmark.workload.Order.Fate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * An endless, seeded series of orders with 1 to 3 items, of which about a fifth are refused. It fits the stored history
 * that the SQL files of this module make: January 2025 to November 2026 are billed, and every client has a discount in January 2027.
 */
public record Workload(int clients) {
    public static final int STORED_CLIENTS = 20_000;
    public static final Workload ALL_CLIENTS = new Workload(STORED_CLIENTS);
    public static final Workload ONE_CLIENT = new Workload(1);

    /** No stored discount reaches into this month or a later one. */
    public static final YearMonth FIRST_FREE_MONTH = YearMonth.of(2027, 2);

    private static final long SEED = 20_270_201;
    private static final YearMonth FIRST_BILLED_MONTH = YearMonth.of(2025, 1);
    private static final int BILLED_MONTHS_WITHOUT_DISCOUNTS = 18;
    private static final List<String> SERVICES = List.of("INTERNET", "MOBILE", "TV");
    private static final List<String> TYPES = List.of("LOYALTY", "WELCOME", "BUNDLE", "GOODWILL");
    private static final int TRACKS = SERVICES.size() * TYPES.size();
    private static final int MAX_ITEMS = 3;
    private static final int COMBINED_LIMIT = 97;

    /** A prime, so that stepping by it visits every client, and never neighbours in a row. */
    private static final long STRIDE = 7919;

    /** The first orders of the series, as a file to import. */
    public record CsvFile(String text, int orders) {}

    public Order order(int number) {
        Fate fate = fate(number);
        if (fate == Fate.RIVAL) {
            Order other = order(number - 1);
            return new Order(number, other.client(), other.items(), fate);
        }
        SplittableRandom random = new SplittableRandom(SEED + number).split();
        int client = (int) (number * STRIDE % clients);
        List<Item> items = new ArrayList<>();
        for (int left = random.nextInt(1, MAX_ITEMS + 1); left > 0; left--) {
            items.add(free(client, number / clients * MAX_ITEMS + items.size(), random));
        }
        int spoilt = random.nextInt(items.size());
        items.set(spoilt, spoil(items.get(spoilt), fate, random));
        return new Order(number, "C" + (100_000 + client), items, fate);
    }

    /** As many whole orders as fit into that many rows. */
    public CsvFile csv(int rows) {
        StringBuilder text = new StringBuilder(Order.CSV_HEADER);
        int orders = 0;
        int left = rows;
        for (Order next = order(0); next.items().size() <= left; next = order(++orders)) {
            text.append(next.csv());
            left -= next.items().size();
        }
        return new CsvFile(text.toString(), orders);
    }

    private static Fate fate(int number) {
        int roll = new SplittableRandom(SEED + number).nextInt(100);
        if (roll < 14) {
            return roll < 6
                    ? Fate.OVERLAPS_BILL_CYCLE
                    : roll < 12 ? Fate.OVERLAPS_DISCOUNT : Fate.EXCEEDS_COMBINED_LIMIT;
        }
        if (roll < 18) {
            return roll < 16 ? Fate.SERVICE_NOT_FOUND : Fate.CURRENCY_MISMATCH;
        }
        return roll < 21 && number > 0 && fate(number - 1) == Fate.VALIDATED ? Fate.RIVAL : Fate.VALIDATED;
    }

    /** Each of a client's slots is one month on one track, and no other order uses it. */
    private static Item free(int client, int slot, SplittableRandom random) {
        int track = (client + slot) % TRACKS;
        YearMonth month = FIRST_FREE_MONTH.plusMonths(slot / TRACKS);
        return new Item(
                SERVICES.get(track % SERVICES.size()),
                TYPES.get(track / SERVICES.size()),
                month.atDay(random.nextInt(1, 10)),
                month.atDay(random.nextInt(20, 29)),
                random.nextInt(1, 51),
                random.nextInt(4) == 0 ? "EUR" : null);
    }

    private static Item spoil(Item item, Fate fate, SplittableRandom random) {
        return switch (fate) {
            case VALIDATED, RIVAL -> item;
            case OVERLAPS_BILL_CYCLE ->
                wholeMonth(
                        item.service(),
                        item.type(),
                        FIRST_BILLED_MONTH.plusMonths(random.nextInt(BILLED_MONTHS_WITHOUT_DISCOUNTS)));
            case OVERLAPS_DISCOUNT -> wholeMonth(SERVICES.get(0), TYPES.get(0), FIRST_FREE_MONTH.minusMonths(1));
            case EXCEEDS_COMBINED_LIMIT -> {
                YearMonth month = FIRST_FREE_MONTH.minusMonths(1);
                yield new Item(SERVICES.get(0), "RETENTION", month.atDay(1), month.atDay(28), COMBINED_LIMIT, null);
            }
            case SERVICE_NOT_FOUND -> new Item("FAX", item.type(), item.from(), item.to(), item.value(), null);
            case CURRENCY_MISMATCH ->
                new Item(item.service(), item.type(), item.from(), item.to(), item.value(), "USD");
        };
    }

    private static Item wholeMonth(String service, String type, YearMonth month) {
        return new Item(service, type, month.atDay(1), month.atEndOfMonth(), 10, null);
    }
}
