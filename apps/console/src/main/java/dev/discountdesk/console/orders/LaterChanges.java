package dev.discountdesk.console.orders;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.web.Formats;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the client's discounts now differ from what a validated order did. */
public record LaterChanges(Map<Integer, String> byItem) {
    static final LaterChanges NONE = new LaterChanges(Map.of());

    /** @param standing the client's discounts, whichever order they came from */
    static LaterChanges of(List<Order.Item> items, List<Discount> standing) {
        Map<Integer, String> changes = new HashMap<>();
        for (int index = 0; index < items.size(); index++) {
            Order.Item item = items.get(index);
            String change = item.adds() ? changeToGrant(item, standing) : changeToEnd(item, items, standing);
            if (change != null) {
                changes.put(index, change);
            }
        }
        return new LaterChanges(changes);
    }

    /** Days that a reversal has put back are another discount, so the days are compared and not the discounts. */
    private static @Nullable String changeToGrant(Order.Item item, List<Discount> standing) {
        List<Discount> left = standing.stream()
                .filter(discount -> grants(item, discount) && discount.touches(item.from(), item.to()))
                .sorted(Comparator.comparing(Discount::from))
                .toList();
        List<String> moved = standing.stream()
                .filter(discount -> discount.type().equals(item.type()))
                .flatMap(discount -> Stream.ofNullable(discount.continues()))
                .toList();
        if (left.isEmpty()) {
            return "A later order " + (moved.isEmpty() ? "removed" : "moved or removed") + " every day of it.";
        }
        List<ItemRow.Days> runs = runsOf(left);
        ItemRow.Days first = runs.get(0);
        LocalDate last = first.to();
        if (!first.from().isAfter(item.from())) {
            if (last == null || item.endedBefore(last.plusDays(1))) {
                return null;
            }
            if (left.stream().anyMatch(discount -> last.equals(discount.to()) && moved.contains(discount.id()))) {
                return "A later order moved its days after " + Formats.written(last) + ".";
            }
            if (runs.size() == 1) {
                return "A later order ended it after " + Formats.written(last) + ".";
            }
        }
        return runs.stream()
                .map(run -> Formats.through(run.from(), run.to()))
                .collect(Collectors.joining(" and ", "Later orders have changed its days. It now holds ", "."));
    }

    private static @Nullable String changeToEnd(Order.Item item, List<Order.Item> items, List<Discount> standing) {
        LocalDate resumeOn = item.resumeOn();
        if (item.toService() == null && resumeOn != null && !resumeOn.isAfter(item.from())) {
            // The moved days themselves may lie on that day.
            return null;
        }
        return standing.stream()
                .filter(discount -> isOfTrack(item, discount) && discount.activeOn(item.from()))
                .filter(discount -> items.stream().noneMatch(other -> other.adds() && grants(other, discount)))
                .findFirst()
                .map(discount -> "A later order gave these days a discount again: " + discount.fullValueLabel() + ", "
                        + Formats.through(discount.from(), discount.to()) + ".")
                .orElse(null);
    }

    /** Joins the discounts that follow one another without a gap. */
    private static List<ItemRow.Days> runsOf(List<Discount> earliestFirst) {
        List<ItemRow.Days> runs = new ArrayList<>();
        for (Discount discount : earliestFirst) {
            int latest = runs.size() - 1;
            if (latest >= 0
                    && discount.from().minusDays(1).equals(runs.get(latest).to())) {
                runs.set(latest, new ItemRow.Days(runs.get(latest).from(), discount.to()));
            } else {
                runs.add(new ItemRow.Days(discount.from(), discount.to()));
            }
        }
        return runs;
    }

    private static boolean grants(Order.Item item, Discount discount) {
        return isOfTrack(item, discount) && discount.fullValueLabel().equals(item.fullValueLabel());
    }

    private static boolean isOfTrack(Order.Item item, Discount discount) {
        return discount.service().equals(item.service()) && discount.type().equals(item.type());
    }

    public boolean any() {
        return !byItem.isEmpty();
    }

    public @Nullable String at(int item) {
        return byItem.get(item);
    }
}
