package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks client-service for one client, with just the services and discounts that lie within these reaches. */
public record ClientQuery(ClientId clientId, List<Reach> reaches) {
    /**
     * Days on a service, for one discount type or, without one, for all. A reach on one service also holds the discounts
     * on {@link ServiceCode#EVERY every service}, and a reach on every service holds those of each.
     */
    public record Reach(ServiceCode service, @Nullable DiscountType type, Period period) {
        public static Reach of(OrderItem item) {
            return new Reach(item.track().service(), item.track().type(), item.reach());
        }
    }

    /**
     * One query per client, with a reach for each item, and a second for the days that a MOVE may add. Reaches stay apart,
     * since a read limits each by itself.
     */
    public static List<ClientQuery> covering(List<Submission> orders) {
        Map<ClientId, Set<Reach>> reaches = new LinkedHashMap<>();
        for (Submission order : orders) {
            Set<Reach> ofClient = reaches.computeIfAbsent(order.clientId(), unused -> new LinkedHashSet<>());
            for (OrderItem item : order.items()) {
                ofClient.add(Reach.of(item));
                if (item instanceof OrderItem.Move move) {
                    ofClient.add(new Reach(
                            move.toTrack().service(), move.toTrack().type(), new Period(move.firstNewDay(), null)));
                }
            }
        }
        return reaches.entrySet().stream()
                .map(client -> new ClientQuery(client.getKey(), List.copyOf(client.getValue())))
                .toList();
    }

    /** The same query with these reaches too. They are merged where they meet, so that no discount is read twice for them. */
    public ClientQuery and(Collection<Reach> more) {
        record Kind(ServiceCode service, @Nullable DiscountType type) {}
        Set<Reach> all = new LinkedHashSet<>(reaches);
        more.stream()
                .collect(Collectors.groupingBy(
                        reach -> new Kind(reach.service(), reach.type()),
                        Collectors.mapping(Reach::period, Collectors.toList())))
                .forEach((kind, periods) ->
                        Period.union(periods).forEach(days -> all.add(new Reach(kind.service(), kind.type(), days))));
        return new ClientQuery(clientId, List.copyOf(all));
    }
}
