package dev.discountdesk.billing.pricing.domain;

import dev.discountdesk.contracts.value.FixedAmount;
import java.math.BigDecimal;
import java.util.Map;
import java.util.UUID;

/** How much of each amount and each credit a charge may have. */
public final class Allowance {
    private final Shares shares;
    private final Map<UUID, BigDecimal> credits;
    private final boolean isCeiling;

    private Allowance(Shares shares, Map<UUID, BigDecimal> credits, boolean isCeiling) {
        this.shares = shares;
        this.credits = credits;
        this.isCeiling = isCeiling;
    }

    /** For a new charge: all that other charges have not taken. */
    public static Allowance leftAfter(Shares taken, Map<UUID, BigDecimal> usedOfCredits) {
        return new Allowance(taken, usedOfCredits, false);
    }

    /** For a charge that is priced again after a refund. */
    public static Allowance noMoreThan(Shares had, Map<UUID, BigDecimal> hadOfCredits) {
        return new Allowance(had, hadOfCredits, true);
    }

    public BigDecimal ofCredit(UUID discountId, FixedAmount credit) {
        return of(credit.money().amount(), credits.getOrDefault(discountId, BigDecimal.ZERO));
    }

    Shares shares() {
        return shares;
    }

    /** What may be had of a whole, given what this allowance has noted of it. */
    BigDecimal of(BigDecimal whole, BigDecimal noted) {
        return isCeiling ? noted : whole.subtract(noted);
    }
}
