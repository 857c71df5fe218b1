package dev.discountdesk.contracts.value;

/** How much a discount takes off. */
public sealed interface DiscountValue permits Percent, FixedAmount {
    /** Whether it is a credit that is given once, on one day. */
    default boolean isOneOff() {
        return this instanceof FixedAmount fixed && fixed.per().isCredit();
    }

    /** Whether it is a credit whose remainder goes on to pay later bills. */
    default boolean lastsUntilUsed() {
        return this instanceof FixedAmount fixed && fixed.per() == Per.UNTIL_USED;
    }
}
