package dev.discountdesk.billing.charges.domain;

import java.util.UUID;

/** From then on a credit pays no new charge. What it has paid stays paid. */
public record Cancellation(UUID discountId, Stamp stamp, String reason) {}
