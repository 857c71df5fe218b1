package dev.discountdesk.order.persistence;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.OrderException;
import dev.discountdesk.order.domain.Reversals;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Columns;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what it takes to undo orders, and notes which have been undone. */
@Singleton
public class ReversalQueries {
    private static final int MAX_EARLIER_ITEMS = 20_000;

    /** Only a reversal of an order that ended days can have put any back. */
    private static final String EARLIER = """
            select reversal.id, reversed.id, reversal.item_count + reversed.item_count
            from discount_order reversal cross join lateral (
                select id, item_count from discount_order
                where id = reversal.reverses and client_id = reversal.client_id and ended is not null limit 1) reversed
            where reversal.client_id = any($1) and reversal.reverses is not null and reversal.state = 'VALIDATED'
            limit\s""" + MAX_EARLIER_ITEMS;

    private static final Columns<DiscountOrder> LINK =
            OrderTable.ALL.only(List.of(OrderTable.ID, OrderTable.REVERSES, OrderTable.CLIENT_ID));

    private static final String MARK_REVERSED = """
            update discount_order reversed set reversed_by = reversal.id, revision = revision + 1 from %s
            where reversed.id = reversal.reverses and reversed.id = any($2)
                and reversed.client_id = reversal.client_id and reversed.state = 'VALIDATED'
            """.formatted(LINK.unnest("reversal"));

    private record Pair(UUID reversal, UUID reversed, int items) {}

    private final OrderRepository orders;

    ReversalQueries(OrderRepository orders) {
        this.orders = orders;
    }

    /** These clients' reversals that may have put days back. */
    public Uni<List<Reversals.Earlier>> earlier(Collection<ClientId> clients) {
        return Sql.list(EARLIER, row -> new Pair(row.uuid(), row.uuid(), row.integer()), Sql.texts(clients, id -> id))
                .chain(this::load);
    }

    /** An import's VALIDATED orders with their numbers of items, the latest verdict first. */
    public Uni<List<PageRequest.Sized<UUID>>> validatedOf(UUID importId) {
        return Sql.list(
                "select id, item_count from discount_order where import_id = $1 and state = 'VALIDATED' order by decided_at desc, id desc",
                row -> new PageRequest.Sized<>(row.uuid(), row.integer()),
                importId);
    }

    /** One of the import's VALIDATED orders that is not {@link Reversals#isReversible}, if there is any. */
    public Uni<Optional<UUID>> irreversibleOf(UUID importId) {
        return Sql.first("""
                select id from discount_order
                where import_id = $1 and state = 'VALIDATED' and ended is null and items like '%"action":"END"%' limit 1
                """, Row::uuid, importId);
    }

    /** Points each reversed order at its reversal, for those of the decided orders that are VALIDATED reversals. */
    public Writes markReversedStatement(List<DiscountOrder> decided) {
        List<DiscountOrder> reversals = decided.stream()
                .filter(order -> order.undoTrail().reverses() != null && order.state() == DiscountOrder.State.VALIDATED)
                .toList();
        return Writes.of(reversals, MARK_REVERSED, LINK.arrays(reversals));
    }

    private Uni<List<Reversals.Earlier>> load(List<Pair> pairs) {
        if (pairs.stream().mapToInt(Pair::items).sum() > MAX_EARLIER_ITEMS) {
            throw new OrderException(
                    OrderException.Reason.ORDER_NOT_REVERSIBLE,
                    "Earlier reversals of more than " + MAX_EARLIER_ITEMS
                            + " items would have to be followed. Write the order by hand.");
        }
        return orders.readAll(pairs.stream()
                        .flatMap(pair -> Stream.of(pair.reversal(), pair.reversed()))
                        .toList())
                .map(found -> {
                    Map<UUID, DiscountOrder> byId =
                            found.stream().collect(Collectors.toMap(DiscountOrder::id, order -> order));
                    return pairs.stream()
                            .map(pair -> new Reversals.Earlier(
                                    requireNonNull(byId.get(pair.reversal())),
                                    requireNonNull(byId.get(pair.reversed()))))
                            .toList();
                });
    }
}
