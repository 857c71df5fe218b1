package dev.discountdesk.contracts.internal;

import dev.discountdesk.contracts.policy.DiscountPolicy;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The discount policy, and the revision by which snapshots and decisions name it.
 *
 * @param revision null for the empty policy, which is also what a service that knows of no policy goes by
 */
public record PolicyInForce(@Nullable UUID revision, DiscountPolicy policy) {
    public static final PolicyInForce EMPTY = new PolicyInForce(null, DiscountPolicy.EMPTY);
}
