package dev.discountdesk.validation.domain;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Months;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Track;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One revision of the discount policy, ready for look-ups. It also knows which discounts its rules have to see. */
public final class Policy {
    public static final Policy EMPTY = new Policy(PolicyInForce.EMPTY);

    private final PolicyInForce inForce;
    private final Map<DiscountType, ListedType> types;

    public Policy(PolicyInForce inForce) {
        this.inForce = inForce;
        types = requireNonNullElse(inForce.policy().types(), List.<ListedType>of()).stream()
                .collect(Collectors.toUnmodifiableMap(ListedType::code, type -> type));
    }

    public @Nullable UUID revision() {
        return inForce.revision();
    }

    public DiscountPolicy terms() {
        return inForce.policy();
    }

    public Optional<ListedType> listed(DiscountType type) {
        return Optional.ofNullable(types.get(type));
    }

    public Collection<ListedType> listedTypes() {
        return types.values();
    }

    /** Asks for what these orders could touch, and for what this policy's rules must see besides. */
    public List<ClientQuery> queriesFor(List<Submission> orders) {
        if (revision() == null) {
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
     * The orders that can be judged by what was read. A limit that cannot be checked counts as exceeded, so a client
     * whose discounts were cut short, perhaps only to make room for others, must be read with fewer others first.
     */
    public List<Submission> judgeable(List<Submission> orders, List<ClientFacts> read) {
        if (revision() == null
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

    /** A run through that day which reaches either end of these days is longer than so many months. */
    public static Period around(LocalDate day, Months months) {
        LocalDate first = day.minusMonths(months.count() + 1L);
        LocalDate last = day.plusMonths(months.count() + 1L);
        return new Period(first.isBefore(Days.FIRST) ? Days.FIRST : first, last.isAfter(Days.LAST) ? Days.LAST : last);
    }

    private List<ClientQuery.Reach> reachesOf(OrderItem item) {
        List<ClientQuery.Reach> reaches = new ArrayList<>();
        if (item instanceof OrderItem.Add add) {
            Track track = add.track();
            if (terms().maxCombinedPercent() != null && add.value() instanceof Percent) {
                reaches.add(new ClientQuery.Reach(track.service(), null, add.period()));
            }
            for (Limit limit : limitsOf(track.type())) {
                if (limit.amounts() != null && add.value().isOneOff()) {
                    reaches.add(new ClientQuery.Reach(
                            track.service(), track.type(), monthOf(add.period().from())));
                }
                if (limit.months() != null && add.period().to() != null) {
                    reaches.add(new ClientQuery.Reach(
                            track.service(), track.type(), around(add.period().from(), limit.months())));
                }
            }
        }
        return reaches;
    }

    private List<Limit> limitsOf(DiscountType type) {
        return listed(type).stream()
                .flatMap(listed -> Stream.of(listed.approvalAbove(), listed.max()))
                .filter(Objects::nonNull)
                .toList();
    }
}
