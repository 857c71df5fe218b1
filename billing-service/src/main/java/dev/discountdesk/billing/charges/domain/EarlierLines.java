package dev.discountdesk.billing.charges.domain;

import java.util.List;

/**
 * What a batch of charges can touch of the stored lines.
 *
 * @param withIds the lines that hold the charges' ids, void ones too
 * @param refundable the charges that a refund may mean, and their refunds so far, in the order recorded
 */
public record EarlierLines(List<Line> withIds, List<Entry> refundable, Balances balances) {}
