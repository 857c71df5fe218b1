package dev.discountdesk.contracts.internal;

/**
 * One side's list of cycles in two numbers, so that comparing the lists is cheap while they agree.
 *
 * @param revision the highest calendar revision that this side knows of
 * @param digest depends on every cycle's id, and on whether it is void
 */
public record CycleSummary(long revision, long digest) {}
