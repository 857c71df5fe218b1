package dev.discountdesk.order.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.DerivedIds;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which discounts hold the days of which. A MOVE carries days over to a new discount, and so does a reversal that puts
 * ended days back. The new discount is an <em>heir</em> of the old one, and its days still belong to the order that
 * first granted them.
 */
final class Lineage {
    /**
     * A discount as an order created it.
     *
     * @param source the ended days that it took over; null for a new grant
     * @param shift how many days later they lie in this discount than in the source
     */
    record Created(
            Discount discount,
            UUID by,
            boolean isMoved,
            @Nullable Discount source,
            long shift) {}

    /** Its days lie {@code shift} days later than in the discount that it descends from. */
    record Heir(Created created, long shift) {}

    /** Some days as they lay in one discount of their past, and the order that created that discount. */
    record Step(Discount days, UUID by, boolean isMoved) {}

    /** Days that an order ended, and one place where a reversal may put them back. */
    record Gap(Discount ended, Discount place) {
        boolean isFilledBy(OrderItem.Add add) {
            return place.track().equals(add.track())
                    && place.terms().equals(add.terms())
                    && place.period().overlaps(add.period());
        }

        /** The places before and after a short pause overlap. An ADD means the one that it fits best, above all at its end. */
        int misfit(OrderItem.Add add) {
            return (place.period().lastDay().equals(add.period().lastDay()) ? 0 : 2)
                    + (place.period().from().equals(add.period().from()) ? 0 : 1);
        }
    }

    private final Map<UUID, DiscountOrder> orders = new LinkedHashMap<>();
    private final Map<UUID, Integer> ranks = new HashMap<>();
    private final Map<UUID, Created> byId = new HashMap<>();
    private final Map<UUID, List<Created>> byOrder = new HashMap<>();
    private final Map<UUID, List<Created>> bySource = new HashMap<>();
    private final Map<UUID, LocalDate> endedFrom = new HashMap<>();
    private final Map<UUID, UUID> removedBy = new HashMap<>();

    /** Takes VALIDATED orders in the order of their verdicts. */
    Lineage(List<DiscountOrder> validated) {
        for (DiscountOrder order : validated) {
            ranks.put(order.id(), orders.size());
            orders.put(order.id(), order);
        }
        validated.forEach(this::addCreatedBy);
        validated.forEach(this::addEndedBy);
    }

    Collection<DiscountOrder> orders() {
        return orders.values();
    }

    /** The order that this one claims to reverse, if it is of the same client and was VALIDATED before it. */
    Optional<DiscountOrder> targetOf(DiscountOrder reversal) {
        return Optional.ofNullable(reversal.undoTrail().reverses())
                .map(orders::get)
                .filter(target -> !ranks.containsKey(reversal.id()) || isLater(reversal.id(), target.id()))
                .filter(target -> target.storedContent()
                        .clientId()
                        .equals(reversal.storedContent().clientId()));
    }

    List<Created> createdBy(DiscountOrder order) {
        return byOrder.getOrDefault(order.id(), List.of());
    }

    /** The discounts that took over just these ended days. */
    List<Created> successorsOf(Discount ended) {
        return bySource.getOrDefault(ended.id(), List.of()).stream()
                .filter(created -> ended.equals(created.source()))
                .toList();
    }

    /** What is left of the discount now. */
    Optional<Discount> remainderOf(Created created) {
        Discount discount = created.discount();
        LocalDate end = endedFrom.get(discount.id());
        return end == null
                ? Optional.of(discount)
                : discount.period().before(end).map(discount::during);
    }

    /** Whether the discount had at least its first day once that order was decided. */
    boolean stoodAfter(Created created, DiscountOrder order) {
        UUID remover = removedBy.get(created.discount().id());
        return !isLater(created.by(), order.id()) && (remover == null || isLater(remover, order.id()));
    }

    /** The discount itself, its heirs, theirs and so on, but for the days that one of the given orders has moved. */
    List<Heir> heirsOf(Created ancestor, Predicate<UUID> skippedMovers) {
        List<Heir> heirs = new ArrayList<>(List.of(new Heir(ancestor, 0)));
        for (int next = 0; next < heirs.size(); next++) {
            Heir parent = heirs.get(next);
            for (Created child :
                    bySource.getOrDefault(parent.created().discount().id(), List.of())) {
                if (!child.isMoved() || !skippedMovers.test(child.by())) {
                    heirs.add(new Heir(child, parent.shift() + child.shift()));
                }
            }
        }
        return heirs;
    }

    /** Follows days back from the discount that held them last to the one that first granted them. */
    List<Step> pastOf(Discount days) {
        List<Step> steps = new ArrayList<>();
        Discount here = days;
        while (true) {
            Created created = byId.get(here.id());
            if (created == null) {
                steps.add(new Step(here, here.orderId(), false));
                return steps;
            }
            steps.add(new Step(here, created.by(), created.isMoved()));
            Discount source = created.source();
            if (source == null) {
                return steps;
            }
            here = source.during(shifted(here.period(), -created.shift()));
        }
    }

    /** Where the days that the order ended lay then, followed by the places that they had been moved from. */
    List<Gap> gapsLeftBy(DiscountOrder order) {
        Stream<Gap> lastPlaces = order.ended().stream().map(ended -> new Gap(ended, ended));
        Stream<Gap> earlierPlaces = order.ended().stream()
                .flatMap(ended -> pastOf(ended).stream().skip(1).map(step -> new Gap(ended, step.days())));
        return Stream.concat(lastPlaces, earlierPlaces).toList();
    }

    /** Stays within the calendar, and keeps an open end open. */
    static Period shifted(Period period, long days) {
        LocalDate to = period.to();
        return new Period(inCalendar(period.from().plusDays(days)), to == null ? null : inCalendar(to.plusDays(days)));
    }

    static long daysBetween(Discount earlier, Discount later) {
        return ChronoUnit.DAYS.between(earlier.period().from(), later.period().from());
    }

    private static LocalDate inCalendar(LocalDate day) {
        if (day.isBefore(Days.FIRST)) {
            return Days.FIRST;
        }
        return day.isAfter(Days.LAST) ? Days.LAST : day;
    }

    private boolean isLater(UUID order, UUID other) {
        return requireNonNull(ranks.get(order)) > requireNonNull(ranks.get(other));
    }

    /** An order's ended days are listed in the order of its END and MOVE items, one entry for each. */
    private void addCreatedBy(DiscountOrder order) {
        OrderContent content = order.content();
        List<Gap> gaps = targetOf(order).map(this::gapsLeftBy).orElse(List.of());
        Iterator<Discount> ended = order.ended().iterator();
        for (int index = 0; index < content.items().size(); index++) {
            OrderItem item = content.items().get(index);
            UUID id = DerivedIds.ofDiscount(requireNonNull(order.submissionId()), index);
            if (item instanceof OrderItem.Add add) {
                Discount granted = Discount.grantedBy(add, id, content.clientId(), order.id());
                add(gaps.stream()
                        .filter(gap -> gap.isFilledBy(add))
                        .min(Comparator.comparingInt(gap -> gap.misfit(add)))
                        .filter(gap -> !descendsFrom(gap.ended(), id))
                        .map(gap -> new Created(
                                granted, order.id(), false, gap.ended(), daysBetween(gap.ended(), gap.place())))
                        .orElse(new Created(granted, order.id(), false, null, 0)));
            } else if (ended.hasNext()) {
                Discount source = ended.next();
                if (item instanceof OrderItem.Move move && !descendsFrom(source, id)) {
                    Discount moved = source.movedBy(move, id);
                    add(new Created(moved, order.id(), true, source, daysBetween(source, moved)));
                }
            }
        }
    }

    /** Verdicts are dated by several clocks. Their order may mislead, but must never make a discount its own heir. */
    private boolean descendsFrom(Discount days, UUID discountId) {
        return pastOf(days).stream().anyMatch(step -> step.days().id().equals(discountId));
    }

    private void add(Created created) {
        byId.put(created.discount().id(), created);
        byOrder.computeIfAbsent(created.by(), unused -> new ArrayList<>()).add(created);
        Discount source = created.source();
        if (source != null) {
            bySource.computeIfAbsent(source.id(), unused -> new ArrayList<>()).add(created);
        }
    }

    private void addEndedBy(DiscountOrder order) {
        for (Discount ended : order.ended()) {
            LocalDate from = ended.period().from();
            endedFrom.merge(ended.id(), from, (one, other) -> one.isBefore(other) ? one : other);
            Created created = byId.get(ended.id());
            if (created != null && created.discount().period().from().equals(from)) {
                removedBy.put(ended.id(), order.id());
            }
        }
    }
}
