package dev.discountdesk.console.api;

import java.time.LocalDate;

/** The days of a bill cycle that is not recorded yet. */
public record CycleDays(LocalDate from, LocalDate to) implements Dated {}
