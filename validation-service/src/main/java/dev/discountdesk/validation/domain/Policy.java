package dev.discountdesk.validation.domain;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.internal.ClientQuery;
import dev.discountdesk.contracts.internal.PolicyInForce;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.policy.DiscountPolicy;
import dev.discountdesk.contracts.policy.Limit;
import dev.discountdesk.contracts.policy.ListedType;
import dev.discountdesk.contracts.value.DiscountType;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One revision of the discount policy, ready for look-ups. */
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

    public List<Limit> limitsOf(DiscountType type) {
        return listed(type).stream()
                .flatMap(listed -> Stream.of(listed.approvalAbove(), listed.max()))
                .filter(Objects::nonNull)
                .toList();
    }

    public List<ClientQuery> queriesFor(List<Submission> orders) {
        return new QueryPlanner(this).queriesFor(orders);
    }
}
