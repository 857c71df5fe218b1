package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.Formats;
import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Many discounts, with what they have in common written once. Every list but {@code kinds} has an entry for each discount.
 *
 * @param kindOf indexes into {@code kinds}
 */
public record PackedDiscounts(
        List<Kind> kinds,
        List<Integer> kindOf,
        List<ClientId> clientIds,
        List<UUID> ids,
        List<UUID> orderIds,
        List<LocalDate> from,
        List<@Nullable LocalDate> to) {
    /** What many clients' discounts share, since they come from a few offers. */
    public record Kind(Track track, Terms terms, @Nullable UUID continues) {}

    /** To be filled, through {@link #addKind} and its lists. */
    public static PackedDiscounts empty() {
        return new PackedDiscounts(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    public static PackedDiscounts of(List<Discount> discounts) {
        PackedDiscounts packed = empty();
        Map<Kind, Integer> indexes = new HashMap<>();
        for (Discount discount : discounts) {
            Kind kind = new Kind(discount.track(), discount.terms(), discount.continues());
            packed.kindOf.add(indexes.computeIfAbsent(kind, packed::addKind));
            packed.clientIds.add(discount.clientId());
            packed.ids.add(discount.id());
            packed.orderIds.add(discount.orderId());
            packed.from.add(discount.period().from());
            packed.to.add(discount.period().to());
        }
        return packed;
    }

    /** Gives its index. */
    public int addKind(Kind kind) {
        kinds.add(kind);
        return kinds.size() - 1;
    }

    public List<Discount> unpack() {
        return IntStream.range(0, ids.size()).mapToObj(this::discount).toList();
    }

    /** The lowest of the {@link Formats} whose readers understand them all. */
    public int format() {
        return kinds.stream()
                .mapToInt(kind -> Discount.formatOf(kind.track(), kind.terms(), kind.continues()))
                .reduce(Formats.FIRST, Math::max);
    }

    private Discount discount(int index) {
        Kind kind = kinds.get(kindOf.get(index));
        return new Discount(
                ids.get(index),
                clientIds.get(index),
                kind.track(),
                kind.terms(),
                new Period(from.get(index), to.get(index)),
                orderIds.get(index),
                kind.continues());
    }
}
