package dev.discountdesk.validation.domain;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.value.DiscountType;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One revision of the discount policy, ready for look-ups. */
public final class Policy {
    public static final Policy EMPTY = new Policy(PolicyInForce.EMPTY);

    private final PolicyInForce inForce;
    private final Map<DiscountType, ListedType> types;
    private final Map<DiscountType, Set<DiscountType>> excluded = new HashMap<>();

    public Policy(PolicyInForce inForce) {
        this.inForce = inForce;
        types = requireNonNullElse(inForce.policy().types(), List.<ListedType>of()).stream()
                .collect(Collectors.toUnmodifiableMap(ListedType::code, type -> type));
        for (ListedType type : types.values()) {
            for (DiscountType other : requireNonNullElse(type.excludes(), List.<DiscountType>of())) {
                if (!other.equals(type.code())) {
                    excluded.computeIfAbsent(type.code(), unused -> new HashSet<>())
                            .add(other);
                    excluded.computeIfAbsent(other, unused -> new HashSet<>()).add(type.code());
                }
            }
        }
    }

    public @Nullable UUID revision() {
        return inForce.revision();
    }

    public PolicyInForce inForce() {
        return inForce;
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

    /** The types that this one excludes, and those that exclude it. */
    public Set<DiscountType> excludedWith(DiscountType type) {
        return excluded.getOrDefault(type, Set.of());
    }

    public Optional<Integer> maxClientsOf(DiscountType type) {
        return listed(type).map(ListedType::maxClients);
    }

    public boolean isOncePerClient(DiscountType type) {
        return listed(type).map(ListedType::oncePerClient).orElse(false);
    }

    /** Those of these items' types that have a {@code maxClients}. */
    public Set<DiscountType> cappedTypesIn(List<OrderItem> items) {
        return items.stream()
                .map(item -> item.track().type())
                .filter(type -> maxClientsOf(type).isPresent())
                .collect(Collectors.toSet());
    }

    public List<Limit> limitsOf(DiscountType type) {
        return listed(type).stream()
                .flatMap(listed -> Stream.of(listed.approvalAbove(), listed.max()))
                .filter(Objects::nonNull)
                .toList();
    }
}
