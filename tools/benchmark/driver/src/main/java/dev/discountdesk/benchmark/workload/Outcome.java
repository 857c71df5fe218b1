package dev.discountdesk.benchmark.workload;

import dev.discountdesk.benchmark.workload.Order.Fate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a system has stored for the orders that it was sent.
 *
 * @param verdicts by order number, as {@link #verdict} spells them
 * @param discounts those that these orders granted, as {@link #discount} spells them
 */
public record Outcome(Map<Integer, String> verdicts, List<String> discounts) {
    private static final String VALID = verdict("VALIDATED", Set.of());
    private static final String BEATEN = refusal(Fate.OVERLAPS_DISCOUNT);

    public static String verdict(String state, Set<String> codes) {
        return state + codes.stream().sorted().toList();
    }

    public static String discount(String client, Item item) {
        return client + "," + item.csv();
    }

    /** Throws unless each order sent has the verdict that it was made for, and just the valid ones have discounts. */
    public void check(Workload workload, int sent) {
        require(verdicts.size() == sent, sent + " orders were sent, and " + verdicts.size() + " are stored.");
        Set<String> granted = new HashSet<>();
        for (int number = 0; number < sent; number++) {
            Order order = workload.order(number);
            String expected = expected(order, workload);
            String found = verdicts.get(number);
            if (!expected.equals(found)) {
                throw new IllegalStateException(order.json() + " is " + found + ", and should be " + expected + ".");
            }
            if (expected.equals(VALID)) {
                order.items().forEach(item -> granted.add(discount(order.client(), item)));
            }
        }
        require(
                discounts.size() == granted.size() && granted.equals(new HashSet<>(discounts)),
                "The " + discounts.size() + " stored discounts are not the " + granted.size() + " that were granted.");
    }

    private String expected(Order order, Workload workload) {
        int number = order.number();
        return switch (order.fate()) {
            case VALIDATED ->
                VALID.equals(verdicts.get(number + 1))
                                && workload.order(number + 1).fate() == Fate.RIVAL
                        ? BEATEN
                        : VALID;
            case RIVAL -> VALID.equals(verdicts.get(number - 1)) ? BEATEN : VALID;
            default -> refusal(order.fate());
        };
    }

    private static String refusal(Fate fate) {
        return verdict("INVALID", Set.of(fate.name()));
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException(fault);
        }
    }
}
