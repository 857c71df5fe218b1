/**
 * Those of the stored lines that a batch of charges can touch.
 *
 * @param withIds the lines that hold the charges' ids, void ones too
 * @param refundable the charges that a refund may mean, and then their refunds so far, in the order recorded
 */
public record EarlierLines(List<Line> withIds, List<Entry> refundable) {}
