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
    private final Map<Track, Timeline<Discount>> tracks = new HashMap<>();

    public DiscountBook(Collection<Discount> discounts) {
        discounts.forEach(discount -> timeline(discount.track()).add(discount));
    }

    public Optional<Discount> firstOverlapping(Track track, Period period) {
        return timeline(track).firstOverlapping(period);
    }

    /** Those on the service that share a day with the period, of one type or, without one, of all. */
    public Stream<Discount> overlapping(ServiceCode service, @Nullable DiscountType type, Period period) {
        // No computeIfAbsent here: it may resize the map even for a key that is present, and the walk would skip
        // tracks.
        Stream<Timeline<Discount>> wanted = type == null
                ? tracks.entrySet().stream()
                        .filter(track -> track.getKey().service().equals(service))
                        .map(Map.Entry::getValue)
                : Stream.ofNullable(tracks.get(new Track(service, type)));
        return wanted.flatMap(timeline -> timeline.allOverlapping(period));
    }

    /**
     * Carries out the END items, in order, and then the ADD items.
     *
     * @throws IllegalStateException if an END finds nothing or an ADD overlaps; the book is of no use after that
     */
    public List<DiscountChange> apply(Submission order) {
        List<DiscountChange> changes = new ArrayList<>();
        for (OrderItem item : order.items()) {
            if (item instanceof OrderItem.End end) {
                changes.add(end(end, order.orderId())
                        .orElseThrow(() -> new IllegalStateException("Nothing to end on " + end.from())));
            }
        }
        for (int index = 0; index < order.items().size(); index++) {
            if (order.items().get(index) instanceof OrderItem.Add add) {
                UUID id = DerivedIds.ofDiscount(order.submissionId(), index);
                Discount discount = Discount.grantedBy(add, id, order.clientId(), order.orderId());
                timeline(add.track()).add(discount);
                changes.add(new DiscountChange.Granted(discount));
            }
        }
        return changes;
    }

    /** Ends the discount that the item finds, if it finds one. */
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

    private Timeline<Discount> timeline(Track track) {
        return tracks.computeIfAbsent(track, unused -> new Timeline<>());
    }
}
