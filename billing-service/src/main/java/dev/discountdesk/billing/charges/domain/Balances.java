package dev.discountdesk.billing.charges.domain;

import dev.discountdesk.billing.pricing.domain.Allowance;
import dev.discountdesk.billing.pricing.domain.Share;
import dev.discountdesk.billing.pricing.domain.Shares;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.FixedAmount;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** What the lines that count have used of some credits and amounts, and which of that has yet to be stored. */
public final class Balances {
    /** A discount within one cycle. A void takes all of its use back at once. */
    public record Key(UUID discountId, UUID cycleId) {}

    public record CreditUse(Key key, BigDecimal used) {}

    public record AmountUse(Key key, List<Share> shares) {}

    private record Use(UUID discountId, Cycle cycle) {
        Key key() {
            return new Key(discountId, cycle.recordedId());
        }
    }

    private final Set<UUID> cancelled;
    private final Map<UUID, BigDecimal> usedInAll = new HashMap<>();
    private final Map<Key, BigDecimal> usedBefore = new HashMap<>();
    private final Map<Use, BigDecimal> usedSince = new LinkedHashMap<>();
    private final Map<UUID, List<Share>> storedSharesByCycle = new HashMap<>();
    private final Map<Cycle, Shares> shares = new HashMap<>();
    private final Set<Use> changedAmounts = new LinkedHashSet<>();

    public Balances(List<CreditUse> credits, List<AmountUse> amounts, Set<UUID> cancelled) {
        this.cancelled = cancelled;
        for (CreditUse use : credits) {
            usedBefore.put(use.key(), use.used());
            usedInAll.merge(use.key().discountId(), use.used(), BigDecimal::add);
        }
        amounts.forEach(use -> storedSharesByCycle
                .computeIfAbsent(use.key().cycleId(), id -> new ArrayList<>())
                .addAll(use.shares()));
    }

    static Balances untouched() {
        return new Balances(List.of(), List.of(), Set.of());
    }

    /** The new sums of the credits that were used or given back. */
    public List<CreditUse> changedCredits() {
        return usedSince.entrySet().stream()
                .map(since -> new CreditUse(
                        since.getKey().key(),
                        since.getValue()
                                .add(usedBefore.getOrDefault(since.getKey().key(), BigDecimal.ZERO))))
                .toList();
    }

    /** The new sums of the amounts that were used or given back. */
    public List<AmountUse> changedAmounts() {
        return changedAmounts.stream()
                .map(use -> new AmountUse(
                        use.key(),
                        sharesIn(use.cycle()).of(use.discountId(), use.cycle().period())))
                .toList();
    }

    Allowance leftIn(Cycle cycle) {
        return Allowance.leftAfter(sharesIn(cycle), usedInAll);
    }

    /** Whether it is a credit that can pay no new charge. */
    boolean isSpent(Discount discount) {
        return discount.value() instanceof FixedAmount credit
                && credit.isOneOff()
                && (cancelled.contains(discount.id())
                        || credit.money().amount().compareTo(usedInAll.getOrDefault(discount.id(), BigDecimal.ZERO))
                                <= 0);
    }

    /** Takes in a line, which was priced under these discounts. */
    void add(Deductions line, Cycle cycle, List<Discount> discounts) {
        Set<UUID> credits = new HashSet<>();
        for (Discount discount : discounts) {
            if (discount.value().isOneOff()) {
                credits.add(discount.id());
            }
        }
        for (Part part : line.parts()) {
            if (credits.contains(part.discountId())) {
                usedInAll.merge(part.discountId(), part.amount(), BigDecimal::add);
                usedSince.merge(new Use(part.discountId(), cycle), part.amount(), BigDecimal::add);
            }
        }
        for (Share share : line.shares()) {
            sharesIn(cycle).add(share);
            changedAmounts.add(new Use(share.discountId(), cycle));
        }
    }

    private Shares sharesIn(Cycle cycle) {
        return shares.computeIfAbsent(
                cycle, first -> Shares.sumOf(storedSharesByCycle.getOrDefault(first.id(), List.of())));
    }
}
