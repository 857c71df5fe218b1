package dev.discountdesk.contracts;

/** The Kafka topics. */
public final class Topics {
    public static final String SUBMITTED = "discount-orders.submitted";
    public static final String VERDICTS = "discount-orders.verdicts";
    public static final String DISCOUNTS = "clients.discounts";
    public static final String BILL_CYCLES = "bill-cycles.events";

    private Topics() {}

    public static String deadLetterOf(String topic) {
        return topic + ".dead-letter";
    }
}
