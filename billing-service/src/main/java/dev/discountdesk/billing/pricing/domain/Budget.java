package dev.discountdesk.billing.pricing.domain;

/** Bounds one call's arithmetic to a few seconds, and its results to some megabytes. Ordinary charges cost it nothing. */
public final class Budget {
    public static final String ADVICE = "This charge has too many discounts, on too many different days, to be priced"
            + " in this call. Send fewer such charges in one call, or fewer days in one charge.";

    private static final int ORDINARY_DISCOUNTS = 16;

    /** @param results how many parts or shares it makes */
    record Cost(long steps, long results) {}

    private final boolean keepsResults;
    private long stepsLeft = 5_000_000;
    private long resultsLeft = 250_000;

    private Budget(boolean keepsResults) {
        this.keepsResults = keepsResults;
    }

    /** Where a charge's shares are dropped once it is priced. */
    public static Budget forCalculating() {
        return new Budget(false);
    }

    public static Budget forKeptLines() {
        return new Budget(true);
    }

    /** Takes the cost of that pricing, if there is enough left. */
    public boolean admits(Pricing pricing) {
        if (pricing.discountCount() <= ORDINARY_DISCOUNTS) {
            return true;
        }
        Cost cost = pricing.cost();
        if (cost.steps() > stepsLeft || cost.results() > resultsLeft) {
            return false;
        }
        stepsLeft -= cost.steps();
        resultsLeft -= keepsResults ? cost.results() : 0;
        return true;
    }
}
