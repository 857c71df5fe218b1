package dev.discountdesk.contracts;

/** The roles of people and systems, and of the services, each of which holds the role of its own name. */
public final class Roles {
    public static final String VIEWER = "viewer";
    public static final String ORDER_CLERK = "order-clerk";
    public static final String CLIENT_ADMIN = "client-admin";
    public static final String BILLER = "biller";
    public static final String BILLING_ADMIN = "billing-admin";
    public static final String APPROVER = "approver";

    public static final String BILLING_SERVICE = "billing-service";
    public static final String NOTIFICATION_SERVICE = "notification-service";
    public static final String ORDER_SERVICE = "discount-order-service";
    public static final String VALIDATION_SERVICE = "validation-service";

    private Roles() {}
}
