package dev.discountdesk.contracts.value;

/** What a charge on a bill is for. */
public enum ChargeKind {
    /** A fee for a run of days, such as a monthly plan. */
    RECURRING,
    /** What was consumed, such as calls or roaming. */
    USAGE,
    /** A single fee, such as for setting up or for an engineer's visit. */
    ONE_TIME
}
