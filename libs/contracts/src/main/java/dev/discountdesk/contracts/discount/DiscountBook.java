package dev.discountdesk.contracts.discount;

import dev.discountdesk.contracts.order.DerivedIds;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Timeline;
import dev.discountdesk.contracts.value.Track;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Those of one client's discounts that the orders at hand could touch. The validator tries orders out on one, and
 * client-service applies them to another, so both agree on what an order does.
 */
public final class DiscountBook {
    private static final Comparator<Discount> EARLIEST = Comparator.comparing(
                    (Discount discount) -> discount.period().from())
            .thenComparing(discount -> discount.track().service().value());

    private final Map<ServiceCode, Map<DiscountType, Timeline<Discount>>> services = new HashMap<>();

    public DiscountBook(Collection<Discount> discounts) {
        discounts.forEach(discount -> timeline(discount.track()).add(discount));
    }

    /** The earliest that a discount on that track and those days would overlap. */
    public Optional<Discount> firstOverlapping(Track track, Period period) {
        if (!track.service().isEvery() && !services.containsKey(ServiceCode.EVERY)) {
            return timeline(track).firstOverlapping(period);
        }
        return timelines(track.service(), track.type())
                .flatMap(timeline -> timeline.firstOverlapping(period).stream())
                .min(EARLIEST);
    }

    /**
     * Those that share a service and a day with what is given, of one type or, without one, of all. A discount on every
     * service shares one with any other.
     */
    public Stream<Discount> overlapping(ServiceCode service, @Nullable DiscountType type, Period period) {
        return timelines(service, type).flatMap(timeline -> timeline.allOverlapping(period));
    }

    /**
     * First takes away the days of the END and MOVE items, in order, and then adds those of the ADD and MOVE items.
     *
     * @throws IllegalStateException if an item finds nothing, moves a credit or overlaps; the book is of no use after that
     */
    public List<DiscountChange> apply(Submission order) {
        List<DiscountChange> changes = new ArrayList<>();
        List<Discount> granted = new ArrayList<>();
        for (int index = 0; index < order.items().size(); index++) {
            OrderItem item = order.items().get(index);
            if (item instanceof OrderItem.Add add) {
                UUID id = DerivedIds.ofDiscount(order.submissionId(), index);
                granted.add(Discount.grantedBy(add, id, order.clientId(), order.orderId()));
            } else if (item instanceof OrderItem.End end) {
                changes.add(endOrFail(end, order.orderId()));
            } else if (item instanceof OrderItem.Move move) {
                DiscountChange.Ended ended = endOrFail(move.asEnd(), order.orderId());
                if (ended.discount().value().isOneOff()) {
                    throw new IllegalStateException("The credit of " + move.from() + " cannot be moved");
                }
                changes.add(ended);
                granted.add(ended.discount().movedBy(move, DerivedIds.ofDiscount(order.submissionId(), index)));
            }
        }
        for (Discount discount : granted) {
            firstOverlapping(discount.track(), discount.period()).ifPresent(taken -> {
                throw new IllegalStateException(discount.period() + " overlaps " + taken.period());
            });
            timeline(discount.track()).add(discount);
            changes.add(new DiscountChange.Granted(discount));
        }
        return changes;
    }

    /** Ends the discount that the item finds, if it finds one on just its own track. */
    public Optional<DiscountChange.Ended> end(OrderItem.End item, UUID orderId) {
        Timeline<Discount> timeline = timeline(item.track());
        return timeline.firstOverlapping(item.reach())
                .filter(active -> item.accepts(active.id()))
                .map(discount -> {
                    DiscountChange.Ended ended = new DiscountChange.Ended(discount, item.from(), orderId);
                    timeline.removeStartingOn(discount.period().from());
                    ended.remainder().ifPresent(timeline::add);
                    return ended;
                });
    }

    /** Takes an {@link #end} back. Undo the latest first. */
    public void undo(DiscountChange.Ended ended) {
        Timeline<Discount> timeline = timeline(ended.discount().track());
        timeline.removeStartingOn(ended.discount().period().from());
        timeline.add(ended.discount());
    }

    private DiscountChange.Ended endOrFail(OrderItem.End item, UUID orderId) {
        return end(item, orderId).orElseThrow(() -> new IllegalStateException("Nothing to end on " + item.from()));
    }

    /** Gives a copy, so that a caller may ask the book about other tracks while it walks these. */
    private Stream<Timeline<Discount>> timelines(ServiceCode service, @Nullable DiscountType type) {
        Stream<Map<DiscountType, Timeline<Discount>>> wanted = service.isEvery()
                ? services.values().stream()
                : Stream.of(service, ServiceCode.EVERY).flatMap(code -> Stream.ofNullable(services.get(code)));
        return wanted
                .flatMap(types -> type == null ? types.values().stream() : Stream.ofNullable(types.get(type)))
                .toList()
                .stream();
    }

    private Timeline<Discount> timeline(Track track) {
        return services.computeIfAbsent(track.service(), unused -> new HashMap<>())
                .computeIfAbsent(track.type(), unused -> new Timeline<>());
    }
}
