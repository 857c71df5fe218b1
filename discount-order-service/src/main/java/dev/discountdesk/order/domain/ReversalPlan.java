package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Works out the items that undo one VALIDATED order: an END for what it granted, an ADD for what it ended, a MOVE for a MOVE. */
final class ReversalPlan {
    private final Lineage lineage;
    private final ReversalsInForce inForce;
    private final DiscountOrder order;
    private final LocalDate from;
    private final Predicate<UUID> undoneToo;

    /** The parameters are those of {@link Reversals#itemsThatUndo}. */
    ReversalPlan(
            Lineage lineage, ReversalsInForce inForce, DiscountOrder order, LocalDate from, Predicate<UUID> undoneToo) {
        this.lineage = lineage;
        this.inForce = inForce;
        this.order = order;
        this.from = from;
        this.undoneToo = undoneToo;
    }

    List<OrderItem> items() {
        List<OrderItem> items = new ArrayList<>();
        Set<Discount> moved = new HashSet<>();
        for (Lineage.Created created : lineage.createdBy(order)) {
            Discount source = created.isMoved() ? created.source() : null;
            if (source != null) {
                moved.add(source);
            }
            items.addAll(source == null || isGrantUndoneToo(source) ? end(created) : moveBack(created, homeOf(source)));
        }
        order.ended().stream()
                .filter(ended -> !moved.contains(ended) && !isGrantUndoneToo(ended))
                .forEach(ended -> items.addAll(putBack(ended)));
        return items;
    }

    /** Days that another of the undone orders has moved are left to that order's reversal, which comes first. */
    private List<OrderItem> end(Lineage.Created created) {
        return lineage.heirsOf(created, undoneToo).stream()
                .flatMap(heir -> standing(heir).stream())
                .<OrderItem>map(ReversalPlan::endOf)
                .toList();
    }

    /**
     * Moves back the days that still lie where the order put them. Where their old place is before the first day to
     * undo, they resume on that day, so that none is lost.
     */
    private List<OrderItem> moveBack(Lineage.Created created, Discount home) {
        List<Discount> pieces = lineage.heirsOf(created, undoneToo).stream()
                .filter(heir -> heir.shift() == 0)
                .flatMap(heir -> standing(heir).stream())
                .filter(piece -> piece.track().equals(created.discount().track()))
                .sorted(Comparator.comparing(piece -> piece.period().from()))
                .toList();
        if (pieces.isEmpty()) {
            return List.of();
        }
        long shift = Math.max(
                Lineage.daysBetween(created.discount(), home),
                ChronoUnit.DAYS.between(pieces.get(0).period().from(), from));
        return pieces.stream()
                .flatMap(piece -> move(piece, home, Lineage.shifted(piece.period(), shift)))
                .toList();
    }

    /** Only days that were granted on every service may move there. Those that an ADD has put back since take an ADD again. */
    private Stream<OrderItem> move(Discount piece, Discount home, Period days) {
        ServiceCode toService =
                home.track().equals(piece.track()) ? null : home.track().service();
        LocalDate resumeOn = days.from().equals(piece.period().from()) ? null : days.from();
        if (toService != null && toService.isEvery() && !isOnlyMovedFrom(home, piece)) {
            return Stream.of(endOf(piece), home.during(days).asItem());
        }
        return toService == null && resumeOn == null
                ? Stream.of()
                : Stream.of(new OrderItem.Move(piece.track(), piece.period().from(), piece.id(), toService, resumeOn));
    }

    private boolean isOnlyMovedFrom(Discount home, Discount piece) {
        return lineage.pastOf(piece).stream()
                .takeWhile(step -> !step.days().id().equals(home.id()))
                .allMatch(Lineage.Step::isMoved);
    }

    /** Leaves out the days that are back already, and those whose own order has been reversed. */
    private List<OrderItem> putBack(Discount ended) {
        Optional<Period> unrevoked = revokedFrom(ended)
                .min(Comparator.naturalOrder())
                .map(ended.period()::before)
                .orElse(Optional.of(ended.period()));
        Discount home = homeOf(ended);
        return unrevoked.stream()
                .flatMap(days -> without(days, daysBack(ended).toList()).stream())
                .map(days -> Lineage.shifted(days, Lineage.daysBetween(ended, home)))
                .flatMap(days -> fromFirstDay(days).stream())
                .<OrderItem>map(days -> home.during(days).asItem())
                .toList();
    }

    /** The pieces that are left of the days, earliest first. */
    private static List<Period> without(Period days, List<Period> unwanted) {
        List<Period> pieces = new ArrayList<>();
        Optional<Period> rest = Optional.of(days);
        for (Period cut : Period.union(unwanted)) {
            rest.flatMap(left -> left.before(cut.from())).ifPresent(pieces::add);
            rest = rest.flatMap(left -> left.after(cut.lastDay()));
        }
        rest.ifPresent(pieces::add);
        return pieces;
    }

    /** A reversal that spared billed days, or was edited, has put back only some of the days. */
    private Stream<Period> daysBack(Discount ended) {
        List<UUID> reversals =
                inForce.of(order.id()).stream().map(DiscountOrder::id).toList();
        return lineage.successorsOf(ended).stream()
                .filter(back -> reversals.contains(back.by())
                        || lineage.heirsOf(back, mover -> false).stream()
                                .anyMatch(heir ->
                                        lineage.remainderOf(heir.created()).isPresent()))
                .map(back -> Lineage.shifted(back.discount().period(), -back.shift()));
    }

    private Stream<LocalDate> revokedFrom(Discount ended) {
        return lineage.pastOf(ended).stream()
                .filter(step -> !step.isMoved())
                .flatMap(step -> inForce.revokedFrom(step.by(), order.id()).stream());
    }

    private boolean isGrantUndoneToo(Discount days) {
        return lineage.pastOf(days).stream().anyMatch(step -> !step.isMoved() && undoneToo.test(step.by()));
    }

    /** Where the days lay before the moves that are undone too. */
    private Discount homeOf(Discount days) {
        List<Lineage.Step> past = lineage.pastOf(days);
        int home = 0;
        while (past.get(home).isMoved() && undoneToo.test(past.get(home).by())) {
            home++;
        }
        return past.get(home).days();
    }

    /** What stands of the discount from the first day to undo. */
    private Optional<Discount> standing(Lineage.Heir heir) {
        return lineage.remainderOf(heir.created())
                .flatMap(left -> fromFirstDay(left.period()).map(left::during));
    }

    private Optional<Period> fromFirstDay(Period days) {
        return days.after(from.minusDays(1));
    }

    private static OrderItem.End endOf(Discount days) {
        return new OrderItem.End(days.track(), days.period().from(), days.id());
    }
}
