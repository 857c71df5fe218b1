package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.discount.Discount;
import dev.discountdesk.contracts.internal.ClientFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What client-service knows of one service on some days.
 *
 * @param client null if there is no such client
 * @param discounts those on the service, and those on every service
 */
public record ServiceFacts(@Nullable ClientFacts client, List<Discount> discounts) {}
