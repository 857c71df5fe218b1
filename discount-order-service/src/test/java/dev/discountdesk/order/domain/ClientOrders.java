package dev.discountdesk.order.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.discount.DiscountBook;
import dev.discountdesk.contracts.discount.DiscountChange;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One client's orders, carried out on a real discount book. */
final class ClientOrders {
    private static final ClientId CLIENT = new ClientId("ACME");
    private static final Stamp STAMP = new Stamp(Instant.EPOCH, "clerk", "id-of-clerk");

    private final Map<UUID, Discount> discounts = new HashMap<>();
    private final List<DiscountOrder> validated = new ArrayList<>();
    private long ids;

    static OrderContent content(@Nullable String reference, List<OrderItem> items) {
        return new OrderContent(CLIENT, reference, null, items);
    }

    DiscountOrder submitted(OrderContent content) {
        return submitted(
                DiscountOrder.create(new UUID(0, ++ids), content, null, STAMP).order());
    }

    DiscountOrder submitted(DiscountOrder draft) {
        draft.submit(new UUID(1, draft.id().getLeastSignificantBits()), STAMP);
        return draft;
    }

    /** The DRAFT that the route {@code reverse} saves. */
    DiscountOrder draftReversal(DiscountOrder order, LocalDate from) {
        OrderContent content = undo(order, from, other -> false).get(0);
        return DiscountOrder.createReversal(new UUID(0, ++ids), content, from, STAMP)
                .order();
    }

    DiscountOrder edited(DiscountOrder draft, OrderItem... items) {
        draft.edit(content("Edited", List.of(items)), STAMP);
        return draft;
    }

    Optional<DiscountOrder> carryOut(OrderContent content) {
        return carryOut(submitted(content));
    }

    /** Gives nothing for an order that would be refused. */
    Optional<DiscountOrder> carryOut(DiscountOrder draft) {
        DiscountOrder order = submitted(draft);
        order.content().items().forEach(this::requireMovable);
        List<DiscountChange> changes;
        try {
            changes = new DiscountBook(discounts.values()).apply(order.awaitedSubmission());
        } catch (IllegalStateException refused) {
            return Optional.empty();
        }
        for (DiscountChange change : changes) {
            discounts.remove(change.discount().id());
            Optional<Discount> left =
                    change instanceof DiscountChange.Ended ended ? ended.remainder() : Optional.of(change.discount());
            left.ifPresent(discount -> discounts.put(discount.id(), discount));
        }
        order.apply(Verdict.on(order.awaitedSubmission(), List.of(), changes, STAMP.at()));
        validated.add(order);
        return Optional.of(order);
    }

    List<OrderContent> undo(DiscountOrder order, LocalDate from, Predicate<UUID> undoneToo) {
        return Reversals.asOrders(order, new Reversals(validated).itemsThatUndo(order, from, undoneToo));
    }

    List<OrderContent> undo(DiscountOrder order) {
        return undo(order, Days.FIRST, other -> false);
    }

    /** The orders that stand reversed. These orders store no mark, so each mark that is due is a changed one. */
    List<UUID> reversed() {
        return new Reversals(validated)
                .changedMarks().stream().map(Reversals.ReversedBy::orderId).toList();
    }

    /** The validator would refuse a reversal that moves days to every service, unless they were granted there. */
    private void requireMovable(OrderItem item) {
        if (item instanceof OrderItem.Move move && move.toTrack().service().isEvery()) {
            assertThat(Optional.ofNullable(discounts.get(move.discountId())).stream())
                    .allMatch(found -> found.grantedOn().isEvery());
        }
    }

    List<DiscountOrder> validated() {
        return List.copyOf(validated);
    }

    List<Discount> discounts() {
        return List.copyOf(discounts.values());
    }
}
