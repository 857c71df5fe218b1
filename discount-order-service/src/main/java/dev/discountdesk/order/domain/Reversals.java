package dev.discountdesk.order.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers what it takes to undo an order, and whether it has been undone. It needs the <em>related</em> orders: those
 * that ended or moved the order's days or reverse it, those whose days it ended, and so on in both directions.
 */
public final class Reversals {
    private static final String REFERENCE = "Reversal of ";
    private static final Pattern REFERENCE_FORM =
            Pattern.compile(REFERENCE + "([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(?: \\([0-9]+\\))?");

    /** The reversal that has undone an order, or null if none has. */
    public record ReversedBy(UUID orderId, @Nullable UUID reversalId) {}

    private final Lineage lineage;
    private final ReversalsInForce inForce;

    /** The reversals that await their verdict, by the order that each names. */
    private final Map<UUID, List<DiscountOrder>> underWay;

    public Reversals(Collection<DiscountOrder> related) {
        lineage = new Lineage(related.stream()
                .filter(order -> order.state() == DiscountOrder.State.VALIDATED)
                .sorted(Comparator.comparing((DiscountOrder order) ->
                                requireNonNull(order.lifeCycle().decidedAt()))
                        .thenComparing(DiscountOrder::id))
                .toList());
        inForce = new ReversalsInForce(lineage);
        underWay = related.stream()
                .filter(order -> order.awaitsVerdict() && order.undoTrail().reverses() != null)
                .collect(Collectors.groupingBy(
                        order -> requireNonNull(order.undoTrail().reverses())));
    }

    /** The order that a reference names as reversed. An order file has no other way to say so. */
    public static @Nullable UUID namedBy(@Nullable String reference) {
        if (reference == null || !reference.startsWith(REFERENCE)) {
            return null;
        }
        Matcher named = REFERENCE_FORM.matcher(reference);
        return named.matches() ? UUID.fromString(named.group(1)) : null;
    }

    /** Whether all that it did is known. Version 1.0 did not record which days an END removed. */
    public static boolean isReversible(DiscountOrder order) {
        return order.state() == DiscountOrder.State.VALIDATED
                && (!order.ended().isEmpty()
                        || order.content().items().stream().noneMatch(OrderItem.End.class::isInstance));
    }

    /** Packs the items that undo an order into as many orders as they need. */
    public static List<OrderContent> asOrders(DiscountOrder undone, List<OrderItem> items) {
        List<OrderContent> parts = new ArrayList<>();
        for (int first = 0; first < items.size(); first += OrderItem.MAX_PER_ORDER) {
            String reference = REFERENCE + undone.id() + (first == 0 ? "" : " (" + (parts.size() + 1) + ")");
            List<OrderItem> part = items.subList(first, Math.min(items.size(), first + OrderItem.MAX_PER_ORDER));
            parts.add(new OrderContent(undone.content().clientId(), reference, null, part));
        }
        return parts;
    }

    /**
     * Empty if nothing is left to undo.
     *
     * @param from the first day to undo
     * @param undoneToo tells the orders that are undone along with this one, the latest first
     */
    public List<OrderItem> itemsThatUndo(DiscountOrder order, LocalDate from, Predicate<UUID> undoneToo) {
        return new ReversalPlan(lineage, inForce, order, from, undoneToo).items();
    }

    /** Whether undoing the order from that day on leaves something that a whole reversal would undo. */
    public boolean hasEffectBefore(DiscountOrder order, LocalDate day, Predicate<UUID> undoneToo) {
        return day.isAfter(Days.FIRST)
                && itemsThatUndo(order, Days.FIRST, undoneToo).stream()
                        .anyMatch(item -> item.daysAtStake().from().isBefore(day));
    }

    /** For each related order whose stored {@code reversedBy} is out of date, what it should be. */
    public List<ReversedBy> changedMarks() {
        Map<UUID, Set<UUID>> imports = lineage.orders().stream()
                .filter(order -> order.importId() != null)
                .collect(Collectors.groupingBy(
                        order -> requireNonNull(order.importId()),
                        Collectors.mapping(DiscountOrder::id, Collectors.toSet())));
        List<ReversedBy> marks = new ArrayList<>();
        for (DiscountOrder order : lineage.orders()) {
            UUID reversal = reversedBy(order, imports.getOrDefault(order.importId(), Set.of()));
            if (!Objects.equals(reversal, order.undoTrail().reversedBy())) {
                marks.add(new ReversedBy(order.id(), reversal));
            }
        }
        return marks;
    }

    /**
     * A reversal may have been written before another order was reversed. If it would put back days of such an order,
     * this gives that order.
     */
    public Optional<UUID> revivedBy(DiscountOrder reversal) {
        return lineage.targetOf(reversal).stream()
                .flatMap(target -> lineage.gapsLeftBy(target).stream().flatMap(gap -> revivedIn(gap, reversal, target)))
                .findFirst();
    }

    private Stream<UUID> revivedIn(Lineage.Gap gap, DiscountOrder reversal, DiscountOrder target) {
        return reversal.content().items().stream()
                .filter(item -> item instanceof OrderItem.Add add && gap.isFilledBy(add))
                .flatMap(add -> lineage.pastOf(gap.ended()).stream()
                        .filter(step -> !step.isMoved())
                        .map(Lineage.Step::by)
                        .filter(grant -> revokedFrom(grant, target)
                                .anyMatch(day -> !day.isAfter(add.reach().lastDay()))));
    }

    /** A reversal that awaits its verdict counts too, since it will be decided first. */
    private Stream<LocalDate> revokedFrom(UUID grant, DiscountOrder beingUndone) {
        return Stream.concat(
                inForce.revokedFrom(grant, beingUndone.id()).stream(),
                underWay.getOrDefault(grant, List.of()).stream().map(ReversalsInForce::firstDayOf));
    }

    /**
     * The order's latest reversal, provided that nothing is left to undo from the first day of its reversals.
     * The file that undoes an import leaves out what the import's own orders took from one another.
     */
    private @Nullable UUID reversedBy(DiscountOrder order, Set<UUID> sameImport) {
        List<DiscountOrder> reversals = inForce.of(order.id());
        if (reversals.isEmpty()) {
            return null;
        }
        LocalDate from = reversals.stream()
                .map(ReversalsInForce::firstDayOf)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Predicate<UUID> earlierInImport = other -> sameImport.contains(other) && other.compareTo(order.id()) < 0;
        boolean isUndone = itemsThatUndo(order, from, other -> false).isEmpty()
                || itemsThatUndo(order, from, earlierInImport).isEmpty();
        return isUndone ? reversals.get(reversals.size() - 1).id() : null;
    }
}
