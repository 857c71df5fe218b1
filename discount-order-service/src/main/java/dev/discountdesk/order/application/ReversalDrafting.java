package dev.discountdesk.order.application;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.internal.BilledDays;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.order.domain.ReversalStart;
import dev.discountdesk.order.domain.Reversals;
import dev.discountdesk.order.persistence.RelatedOrders;
import dev.discountdesk.order.persistence.ReversalQueries;
import dev.discountdesk.platform.http.Peer;
import dev.discountdesk.platform.login.Caller;
import dev.discountdesk.platform.storage.Database;
import dev.discountdesk.platform.storage.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Writes the reversals of VALIDATED orders. They are then submitted and judged like any order. */
@Singleton
public class ReversalDrafting {
    /** An order's reversal, and whether this request made it. */
    public record Saved(DiscountOrder reversal, boolean isNew) {}

    /** What undoes some orders from a day on, and which of them keep an effect on earlier days. */
    public record Undoing(List<OrderContent> reversals, List<Kept> kept) {}

    /** What the order did up to that day stays. */
    public record Kept(UUID orderId, ClientId clientId, LocalDate until) {}

    /** The items that undo one order. */
    private record Draft(DiscountOrder undone, List<OrderItem> items, Optional<Kept> kept) {
        List<OrderContent> without(Set<OrderItem> unwanted) {
            return Reversals.asOrders(
                    undone,
                    items.stream().filter(item -> !unwanted.contains(item)).toList());
        }
    }

    private final Database database;
    private final Orders orders;
    private final OrderIntake intake;
    private final RelatedOrders related;
    private final ReversalQueries queries;
    private final Previews previews;
    private final ValidationService validation;

    ReversalDrafting(
            Database database,
            Orders orders,
            OrderIntake intake,
            RelatedOrders related,
            ReversalQueries queries,
            Previews previews,
            @RestClient ValidationService validation) {
        this.database = database;
        this.orders = orders;
        this.intake = intake;
        this.related = related;
        this.queries = queries;
        this.previews = previews;
        this.validation = validation;
    }

    /**
     * Saves the order's reversal as a DRAFT. The caller is its author, and it inherits no approval.
     *
     * @param reuse whether to give an open reversal with the same items instead, if there is one
     * @param precondition as in {@link Orders}, for the order that is reversed
     */
    public Uni<Saved> reverse(UUID id, ReversalStart start, boolean reuse, LongConsumer precondition, Caller caller) {
        return orders.get(id)
                .invoke(ReversalDrafting::requireReversible)
                .chain(order -> draftOf(order, start, caller))
                .chain(draft -> database.transaction(() -> orders.lock(id)
                        .invoke(order -> precondition.accept(order.revision()))
                        .chain(() -> save(draft, reuse))));
    }

    /** What undoes these reversible orders, in the order given. {@link Reversals#itemsThatUndo} explains {@code undoneToo}. */
    public Uni<Undoing> undo(List<DiscountOrder> validated, ReversalStart start, Predicate<UUID> undoneToo) {
        return firstDays(validated, start).chain(firstDay -> undoFrom(validated, firstDay, undoneToo));
    }

    private Uni<DiscountOrder.Created> draftOf(DiscountOrder order, ReversalStart start, Caller caller) {
        return firstDays(List.of(order), start)
                .chain(firstDay -> undoFrom(List.of(order), firstDay, other -> false)
                        .map(undoing -> single(undoing.reversals(), order, start))
                        .map(content -> DiscountOrder.createReversal(
                                Ids.next(), content, firstDay.apply(content.clientId()), orders.stamp(caller))));
    }

    /** Call it under the lock of the order that is reversed, so that two requests cannot both find no twin. */
    private Uni<Saved> save(DiscountOrder.Created draft, boolean reuse) {
        Uni<Optional<DiscountOrder>> twin =
                reuse ? queries.openTwinOf(draft.order()) : Uni.createFrom().item(Optional.empty());
        return twin.chain(found -> found.isPresent()
                ? Uni.createFrom().item(new Saved(found.get(), false))
                : intake.save(draft).map(saved -> new Saved(saved, true)));
    }

    private Uni<Undoing> undoFrom(
            List<DiscountOrder> validated, Function<ClientId, LocalDate> firstDay, Predicate<UUID> undoneToo) {
        return database.search(() -> related.<Draft>workOn(
                        validated, (some, reversals) -> draft(some, reversals, firstDay, undoneToo)))
                .map(drafts -> inOrderOf(validated, drafts))
                .chain(this::withoutVanishedDiscounts);
    }

    public static OrderException endedDaysUnknown(UUID orderId) {
        return OrderException.notReversible(
                "Order " + orderId
                        + " was decided by version 1.0, which did not record the days that it ended. Write the reversal by hand.");
    }

    private Uni<Function<ClientId, LocalDate>> firstDays(List<DiscountOrder> validated, ReversalStart start) {
        Set<ClientId> clients =
                validated.stream().map(order -> order.content().clientId()).collect(Collectors.toSet());
        Uni<BilledDays> billed = start.sparesBilledDays()
                ? Peer.call(ValidationService.NAME, () -> validation.billedDays(new BilledDays.Request(clients)))
                : Uni.createFrom().item(new BilledDays(List.of()));
        return billed.map(found -> {
            Map<ClientId, LocalDate> unbilled = found.lastDays().stream()
                    .collect(Collectors.toMap(
                            BilledDays.LastDay::clientId, last -> last.day().plusDays(1)));
            return client -> unbilled.getOrDefault(client, start.day());
        });
    }

    private static List<Draft> draft(
            List<DiscountOrder> undone,
            Optional<Reversals> reversals,
            Function<ClientId, LocalDate> firstDay,
            Predicate<UUID> undoneToo) {
        Reversals known = reversals.orElseThrow(() -> OrderException.notReversible("The orders of client "
                + undone.get(0).content().clientId() + " that would have to be followed have more than "
                + RelatedOrders.MAX_ITEMS + " items, or one of them is damaged. Write the reversal by hand."));
        return undone.stream()
                .map(order -> {
                    ClientId client = order.content().clientId();
                    LocalDate from = firstDay.apply(client);
                    Optional<Kept> kept = known.hasEffectBefore(order, from, undoneToo)
                            ? Optional.of(new Kept(order.id(), client, from.minusDays(1)))
                            : Optional.empty();
                    return new Draft(order, known.itemsThatUndo(order, from, undoneToo), kept);
                })
                .toList();
    }

    private static List<Draft> inOrderOf(List<DiscountOrder> undone, List<Draft> drafts) {
        Map<UUID, Draft> byOrder =
                drafts.stream().collect(Collectors.toMap(draft -> draft.undone().id(), draft -> draft));
        return undone.stream()
                .map(order -> requireNonNull(byOrder.get(order.id())))
                .toList();
    }

    /** The orders do not tell all: version 1.0 did not record what it ended, and a verdict may still be on its way. */
    private Uni<Undoing> withoutVanishedDiscounts(List<Draft> drafts) {
        List<Kept> kept =
                drafts.stream().flatMap(draft -> draft.kept().stream()).toList();
        return previews.findingNothing(contentOf(drafts, Set.of()))
                .map(vanished -> new Undoing(contentOf(drafts, vanished), kept));
    }

    private static List<OrderContent> contentOf(List<Draft> drafts, Set<OrderItem> unwanted) {
        return drafts.stream()
                .flatMap(draft -> draft.without(unwanted).stream())
                .toList();
    }

    private static void requireReversible(DiscountOrder order) {
        if (order.state() != DiscountOrder.State.VALIDATED) {
            throw OrderException.stateConflict("reversed", "is not VALIDATED, so it has no effect to undo");
        }
        if (!Reversals.isReversible(order)) {
            throw endedDaysUnknown(order.id());
        }
    }

    private static OrderContent single(List<OrderContent> parts, DiscountOrder order, ReversalStart start) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        UUID reversedBy = order.undoTrail().reversedBy();
        if (parts.isEmpty() && reversedBy != null) {
            throw OrderException.stateConflict("reversed", "has been reversed by order " + reversedBy);
        }
        throw OrderException.notReversible(
                parts.isEmpty()
                        ? "Nothing is left to undo" + start.inWords()
                                + ": no day that this order granted or moved still stands, and no day that it ended can come back."
                        : "Its reversal would have more than " + OrderItem.MAX_PER_ORDER
                                + " items. Write it by hand, as several orders.");
    }
}
