package dev.discountdesk.validation.domain;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.value.BillGroupHistory;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.GroupDays;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.ServiceCode;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out which discounts and bill cycles the rules must see in order to judge some orders under a policy. */
public final class QueryPlanner {
    public static final Period ALWAYS = new Period(Days.FIRST, null);

    private static final int MAX_TYPES_READ_APART = 8;

    private final Policy policy;
    private final boolean combinesPercentages;

    public QueryPlanner(Policy policy) {
        this(policy, false);
    }

    /** With {@code withCombined}, percentages of other types are read even if the policy has no limit on them. */
    public QueryPlanner(Policy policy, boolean withCombined) {
        this.policy = policy;
        combinesPercentages = withCombined || policy.terms().maxCombinedPercent() != null;
    }

    /** Asks for the discounts that these orders could overlap or end, and for those that the policy's rules look at. */
    public List<ClientQuery> queriesFor(List<Submission> orders) {
        if (policy.revision() == null && !combinesPercentages) {
            return ClientQuery.covering(orders);
        }
        Map<ClientId, List<ClientQuery.Reach>> besides = new HashMap<>();
        for (Submission order : orders) {
            order.items()
                    .forEach(item -> besides.computeIfAbsent(order.clientId(), unused -> new ArrayList<>())
                            .addAll(reachesOf(item)));
        }
        return ClientQuery.covering(orders).stream()
                .map(query -> query.and(besides.getOrDefault(query.clientId(), List.of())))
                .toList();
    }

    /**
     * The orders that can be judged by what was read. One read returns only so many discounts, for all its clients
     * together. A client that lost some must be read again with fewer others, or it could be refused for a limit that
     * it keeps.
     */
    public List<Submission> judgeable(List<Submission> orders, List<ClientFacts> read) {
        if (policy.revision() == null
                || orders.stream().map(Submission::clientId).distinct().count() == 1) {
            return orders;
        }
        Set<ClientId> cutShort = read.stream()
                .filter(client -> !client.cutReaches().isEmpty())
                .map(ClientFacts::id)
                .collect(Collectors.toSet());
        return orders.stream()
                .filter(order -> !cutShort.contains(order.clientId()))
                .toList();
    }

    public static Period monthOf(LocalDate day) {
        return new Period(day.withDayOfMonth(1), YearMonth.from(day).atEndOfMonth());
    }

    /** The campaigns whose places must be counted. */
    public Set<DiscountType> cappedTypesIn(List<Submission> orders) {
        return policy.cappedTypesIn(
                orders.stream().flatMap(order -> order.items().stream()).toList());
    }

    /** Whether a type excludes so many others that one reach for all types is asked for, and not one for each. */
    public static boolean readsAllTypes(Set<DiscountType> excluded) {
        return excluded.size() > MAX_TYPES_READ_APART;
    }

    private List<ClientQuery.Reach> reachesOf(OrderItem item) {
        List<ClientQuery.Reach> reaches = new ArrayList<>();
        DiscountType type = item.track().type();
        if (policy.maxClientsOf(type).isPresent() || policy.isOncePerClient(type)) {
            reaches.add(new ClientQuery.Reach(ServiceCode.EVERY, type, ALWAYS));
        }
        if (item instanceof OrderItem.Add add) {
            reaches.addAll(ofOtherTypes(add.track(), add.period(), add.value() instanceof Percent));
            reaches.addAll(forLimits(add));
        }
        // A MOVE's value and length are not known until its discount is read.
        if (item instanceof OrderItem.Move move) {
            reaches.addAll(ofOtherTypes(move.toTrack(), new Period(move.firstNewDay(), null), true));
            if (policy.limitsOf(type).stream().anyMatch(limit -> limit.months() != null)) {
                reaches.add(new ClientQuery.Reach(move.toTrack().service(), type, ALWAYS));
            }
        }
        return reaches;
    }

    private List<ClientQuery.Reach> ofOtherTypes(Track track, Period days, boolean mayBePercent) {
        List<ClientQuery.Reach> reaches = new ArrayList<>();
        Set<DiscountType> excluded = policy.excludedWith(track.type());
        if ((combinesPercentages && mayBePercent) || readsAllTypes(excluded)) {
            reaches.add(new ClientQuery.Reach(track.service(), null, days));
        }
        if (!readsAllTypes(excluded)) {
            excluded.forEach(type -> reaches.add(new ClientQuery.Reach(track.service(), type, days)));
        }
        return reaches;
    }

    private List<ClientQuery.Reach> forLimits(OrderItem.Add add) {
        List<Period> days = new ArrayList<>();
        for (Limit limit : policy.limitsOf(add.track().type())) {
            if (limit.amounts() != null && add.value().isOneOff()) {
                days.add(monthOf(add.period().from()));
            }
            if (limit.months() != null) {
                days.add(Runs.around(add.period(), limit.months()));
            }
        }
        return days.stream()
                .map(each ->
                        new ClientQuery.Reach(add.track().service(), add.track().type(), each))
                .toList();
    }

    /**
     * The days that these orders could change, in the bill groups that their clients are in on those days. The ranges stay
     * apart, since a long calendar is exact only near the ends of each.
     */
    public static List<GroupDays> daysAtStake(List<Submission> orders, List<ClientFacts> clients) {
        Map<ClientId, BillGroupHistory> groups =
                clients.stream().collect(Collectors.toMap(ClientFacts::id, ClientFacts::billGroups));
        List<GroupDays> days = new ArrayList<>();
        for (Submission order : orders) {
            BillGroupHistory history = groups.getOrDefault(order.clientId(), BillGroupHistory.ALWAYS_DEFAULT);
            for (OrderItem item : order.items()) {
                if (item instanceof OrderItem.Move move) {
                    days.addAll(history.within(move.asEnd().daysAtStake()));
                    days.addAll(history.within(new Period(move.firstNewDay(), null)));
                } else {
                    days.addAll(history.within(item.daysAtStake()));
                }
            }
        }
        return days.stream().distinct().toList();
    }
}
