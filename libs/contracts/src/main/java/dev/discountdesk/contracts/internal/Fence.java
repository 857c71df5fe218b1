package dev.discountdesk.contracts.internal;

/** The lowest calendar revision on which client-service still stores a decision. */
public record Fence(long revision) {}
