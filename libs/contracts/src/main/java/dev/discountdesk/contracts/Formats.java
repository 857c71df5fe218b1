package dev.discountdesk.contracts;

/**
 * The format numbers of submissions and internal calls. A reader that meets a higher number than it knows waits for its
 * own upgrade, since it would otherwise drop a field that has meaning.
 */
public final class Formats {
    /** What carries no number. */
    public static final int FIRST = 1;

    /** Adds bill groups, the fence's list of cycles, amounts per month or once, the policy and approvals. */
    public static final int SECOND = 2;

    /** Adds discounts on every service, credits that last until used, kinds of charge, moves, campaigns and erasure. */
    public static final int THIRD = 3;

    public static final int NEWEST = THIRD;

    /** In an internal request or its answer: the lowest format whose readers understand it. */
    public static final String HEADER = "Discount-Desk-Format";

    /** In an internal request: the newest format that the caller reads. Without it, that is the request's own. */
    public static final String READS_HEADER = "Discount-Desk-Reads";

    private Formats() {}
}
