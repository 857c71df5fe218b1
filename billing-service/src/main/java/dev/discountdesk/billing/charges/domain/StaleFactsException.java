package dev.discountdesk.billing.charges.domain;

/** A cycle, a bill group or a refunded charge changed while a batch was being priced. Nothing of the batch is stored. */
public final class StaleFactsException extends RuntimeException {
    public StaleFactsException() {
        super("What the charges rest on has changed", null, false, false);
    }
}
