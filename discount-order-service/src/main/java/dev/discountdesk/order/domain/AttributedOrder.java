package dev.discountdesk.order.domain;

import org.jspecify.annotations.Nullable;

/**
 * An order as one caller sees it.
 *
 * @param orderedBy who submitted it last, other than by approving it
 * @param callerIsAuthor true only while that keeps the caller from approving or declining it
 */
public record AttributedOrder(DiscountOrder order, @Nullable String orderedBy, boolean callerIsAuthor) {}
