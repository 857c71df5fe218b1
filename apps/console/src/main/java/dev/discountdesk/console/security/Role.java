package dev.discountdesk.console.security;

import java.util.Locale;

/** The roles that may change something. */
public enum Role {
    ORDER_CLERK,
    CLIENT_ADMIN,
    APPROVER,
    BILLER,
    BILLING_ADMIN;

    String claim() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
