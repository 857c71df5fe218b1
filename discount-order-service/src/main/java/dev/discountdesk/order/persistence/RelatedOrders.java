package dev.discountdesk.order.persistence;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.order.domain.DiscountOrder;
import dev.discountdesk.order.domain.Reversals;
import dev.discountdesk.platform.async.Offload;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Loads the orders that {@link Reversals} needs. Two orders of a client are related if one reverses the other, or ended
 * or moved its days; and so are the orders related to those.
 */
@Singleton
public class RelatedOrders {
    /** The orders that are loaded at one time have at most this many items. */
    public static final int MAX_ITEMS = 20_000;

    private static final Logger LOG = Logger.getLogger(RelatedOrders.class);
    private static final int LIGHT_ITEMS = 1_000;

    /** "offset 0" keeps the client out of the choice of index, since one client may have very many orders. */
    private static final String RELATED = """
            with recursive related (id, client_id, earlier, item_count) as (
                select null::uuid, client_id collate "C", array[id], 0 from unnest($1::uuid[], $2::text[]) seed (id, client_id)
                union
                select found.id, found.client_id, earlier_orders(ended, reverses), found.item_count
                from related cross join lateral (
                    (select id, client_id, ended, reverses, item_count, state, submitted_at from discount_order
                    where id = any(related.earlier) offset 0)
                    union all
                    (select id, client_id, ended, reverses, item_count, state, submitted_at from discount_order
                    where (ended is not null or reverses is not null) and related.id is not null
                        and earlier_orders(ended, reverses) @> array[related.id] offset 0)) found
                where found.client_id = related.client_id and state <> 'INVALID' and submitted_at is not null)
            select id, item_count from related where id is not null limit\s""" + (MAX_ITEMS + 1);

    /** What to work out for some of the orders. */
    public interface Work<T> {
        /** {@code reversals} is empty for the orders of a client whose related orders are too many, or damaged */
        List<T> on(List<DiscountOrder> orders, Optional<Reversals> reversals);
    }

    private record Seed(UUID id, String clientId) {}

    private final OrderRepository repository;

    RelatedOrders(OrderRepository repository) {
        this.repository = repository;
    }

    /**
     * Does the work for all the orders at once if their related orders can be loaded, and otherwise for half of the
     * clients at a time. The given orders stand in for their stored rows, which may not have their verdicts yet.
     */
    public <T> Uni<List<T>> workOn(List<DiscountOrder> orders, Work<T> work) {
        if (orders.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        return load(orders).chain(related -> {
            boolean isHeavy = related.orElse(List.of()).stream()
                            .mapToInt(DiscountOrder::itemCount)
                            .sum()
                    > LIGHT_ITEMS;
            return Offload.when(
                            isHeavy,
                            () -> related.flatMap(RelatedOrders::follow)
                                    .map(known -> work.on(orders, Optional.of(known))))
                    .chain(done -> done.isPresent() ? Uni.createFrom().item(done.get()) : inHalves(orders, work));
        });
    }

    /** Empty if what is stored of the orders contradicts itself, which must not fail other clients' verdicts. */
    private static Optional<Reversals> follow(Collection<DiscountOrder> related) {
        try {
            return Optional.of(new Reversals(related));
        } catch (RuntimeException damaged) {
            LOG.warn("Some related orders cannot be followed", damaged);
            return Optional.empty();
        }
    }

    private <T> Uni<List<T>> inHalves(List<DiscountOrder> orders, Work<T> work) {
        List<String> clients =
                orders.stream().map(RelatedOrders::clientOf).distinct().toList();
        if (clients.size() == 1) {
            return Uni.createFrom().item(() -> work.on(orders, Optional.empty()));
        }
        Set<String> firstHalf = Set.copyOf(clients.subList(0, clients.size() / 2));
        Map<Boolean, List<DiscountOrder>> halves =
                orders.stream().collect(Collectors.partitioningBy(order -> firstHalf.contains(clientOf(order))));
        return Slices.inTurn(List.copyOf(halves.values()), half -> workOn(half, work))
                .map(results -> results.stream().flatMap(List::stream).toList());
    }

    private Uni<Optional<Collection<DiscountOrder>>> load(List<DiscountOrder> orders) {
        List<Seed> seeds =
                orders.stream().flatMap(RelatedOrders::seedsOf).distinct().toList();
        return Sql.list(
                        RELATED,
                        row -> new PageRequest.Sized<>(row.uuid(), row.integer()),
                        Sql.uuids(seeds, Seed::id),
                        Sql.texts(seeds, Seed::clientId))
                .chain(found -> found.stream().mapToInt(PageRequest.Sized::size).sum() > MAX_ITEMS
                        ? Uni.createFrom().item(Optional.<Collection<DiscountOrder>>empty())
                        : repository
                                .readAll(found.stream()
                                        .map(PageRequest.Sized::key)
                                        .toList())
                                .map(stored -> merged(stored, orders)));
    }

    private static Optional<Collection<DiscountOrder>> merged(List<DiscountOrder> stored, List<DiscountOrder> given) {
        Map<UUID, DiscountOrder> byId = new HashMap<>();
        Stream.concat(stored.stream(), given.stream()).forEach(order -> byId.put(order.id(), order));
        return Optional.of(byId.values()).filter(all -> all.stream().allMatch(DiscountOrder::isReadable));
    }

    private static Stream<Seed> seedsOf(DiscountOrder order) {
        return Stream.of(
                        Stream.of(order.id()),
                        Stream.ofNullable(order.undoTrail().reverses()),
                        order.ended().stream().map(Discount::orderId))
                .flatMap(ids -> ids)
                .map(id -> new Seed(id, clientOf(order)));
    }

    private static String clientOf(DiscountOrder order) {
        return order.storedContent().clientId();
    }
}
