package dev.discountdesk.billing.domain;

import dev.discountdesk.contracts.value.BillGroup;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Which cycles a list is about. What is null does not matter.
 *
 * @param from a cycle must have a day from this one on, and one up to {@code to}
 */
public record CycleFilter(
        @Nullable BillGroup group,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        BillCycle.@Nullable State state) {}
