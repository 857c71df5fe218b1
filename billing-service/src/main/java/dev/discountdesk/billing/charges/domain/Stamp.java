package dev.discountdesk.billing.charges.domain;

import java.time.Instant;

/** When something was done, and by whom. */
public record Stamp(Instant at, String by) {}
