package dev.discountdesk.order.domain;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which orders stand reversed. Naming an order in its reference does not make an order its reversal: one of its items
 * must also undo something that the order did. And a reversal that has itself been reversed no longer counts.
 */
final class ReversalsInForce {
    private final Lineage lineage;
    private final Map<UUID, List<DiscountOrder>> byTarget = new HashMap<>();

    /** For each reversal, the first day on which it takes back what its target granted. */
    private final Map<UUID, LocalDate> revokesFrom = new HashMap<>();

    ReversalsInForce(Lineage lineage) {
        this.lineage = lineage;
        for (DiscountOrder order : lineage.orders()) {
            lineage.targetOf(order).filter(target -> undoes(order, target)).ifPresent(target -> {
                byTarget.computeIfAbsent(target.id(), unused -> new ArrayList<>())
                        .add(order);
                boolean startsOnFirstDay = order.undoTrail().undoesFrom() != null || sparesEarlierDays(order, target);
                revokesFrom.put(order.id(), startsOnFirstDay ? firstDayOf(order) : Days.FIRST);
            });
        }
    }

    /** The order's reversals that count, oldest first. */
    List<DiscountOrder> of(UUID orderId) {
        return of(orderId, null);
    }

    /**
     * The day from which the order's grants are taken back.
     *
     * @param beingUndone an order that is about to be reversed, and so does not count as a reversal
     */
    Optional<LocalDate> revokedFrom(UUID orderId, UUID beingUndone) {
        return of(orderId, beingUndone).stream()
                .map(reversal -> requireNonNull(revokesFrom.get(reversal.id())))
                .min(Comparator.naturalOrder());
    }

    /** The first day that the reversal was asked to undo or, where that is not known, the earliest that it changes. */
    static LocalDate firstDayOf(DiscountOrder reversal) {
        LocalDate asked = reversal.undoTrail().undoesFrom();
        if (asked != null) {
            return asked;
        }
        return reversal.content().items().stream()
                .map(item -> item.daysAtStake().from())
                .min(Comparator.naturalOrder())
                .orElse(Days.FIRST);
    }

    /** Works from the last reversal of a reversal back to the order, without recursion, since a chain may be long. */
    private List<DiscountOrder> of(UUID orderId, @Nullable UUID ignored) {
        List<DiscountOrder> tree = new ArrayList<>(claimsOn(orderId));
        for (int next = 0; next < tree.size(); next++) {
            tree.addAll(claimsOn(tree.get(next).id()));
        }
        Set<UUID> inForce = new HashSet<>();
        for (int index = tree.size() - 1; index >= 0; index--) {
            UUID id = tree.get(index).id();
            if (!id.equals(ignored) && claimsOn(id).stream().noneMatch(later -> inForce.contains(later.id()))) {
                inForce.add(id);
            }
        }
        return claimsOn(orderId).stream()
                .filter(reversal -> inForce.contains(reversal.id()))
                .toList();
    }

    private List<DiscountOrder> claimsOn(UUID orderId) {
        return byTarget.getOrDefault(orderId, List.of());
    }

    /** Whether it puts back days that the target ended, ends days that it created, or moves days that it moved. */
    private boolean undoes(DiscountOrder reversal, DiscountOrder target) {
        List<Lineage.Created> created = lineage.createdBy(reversal);
        if (created.stream().anyMatch(each -> !each.isMoved() && each.source() != null)) {
            return true;
        }
        Set<Discount> moved = created.stream()
                .map(Lineage.Created::source)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return reversal.ended().stream()
                .anyMatch(ended -> lineage.pastOf(ended).stream()
                        .anyMatch(step -> step.by().equals(target.id()) && (step.isMoved() || !moved.contains(ended))));
    }

    /** Whether it left days that the target granted standing before its own first day, as one that spares billed days does. */
    private boolean sparesEarlierDays(DiscountOrder reversal, DiscountOrder target) {
        LocalDate firstDay = firstDayOf(reversal);
        return lineage.createdBy(target).stream()
                .filter(created -> !created.isMoved())
                .flatMap(created -> lineage.heirsOf(created, mover -> false).stream())
                .map(Lineage.Heir::created)
                .anyMatch(heir ->
                        heir.discount().period().from().isBefore(firstDay) && lineage.stoodAfter(heir, reversal));
    }
}
