package dev.discountdesk.contracts.policy;

import dev.discountdesk.contracts.value.DiscountType;
import org.jspecify.annotations.Nullable;

/**
 * What the policy says about one discount type.
 *
 * @param retired whether it takes no new discounts
 * @param approvalAbove an item that exceeds this needs a second person
 * @param max an item that exceeds this is refused, approved or not
 */
public record ListedType(
        DiscountType code,
        @Nullable String name,
        @Nullable Boolean retired,
        @Nullable Offer offer,
        @Nullable Limit approvalAbove,
        @Nullable Limit max) {}
