/** Bounds the arithmetic of one call to a few seconds. Ordinary charges cost it nothing, so they are never refused. */
public final class Budget {
    public static final String ADVICE = "This charge has too many discounts, on too many different days, to be priced"
            + " in this call. Send fewer such charges in one call, or fewer days in one charge.";

    private static final int ORDINARY_DISCOUNTS = 16;
    private static final long STEPS = 5_000_000;

    private long stepsLeft = STEPS;

    /** Takes the cost of that pricing, if there is enough left. */
    public boolean admits(Pricing pricing) {
        long steps = pricing.discountCount() <= ORDINARY_DISCOUNTS ? 0 : pricing.steps();
        if (steps > stepsLeft) {
            return false;
        }
        stepsLeft -= steps;
        return true;
    }
}
