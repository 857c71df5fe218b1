package dev.discountdesk.billing.rest;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.request.Parameters;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The filters {@code from} and {@code to} of a list. */
public record DayBounds(@Nullable LocalDate from, @Nullable LocalDate to) {
    public static DayBounds of(Parameters parameters) {
        LocalDate from = parameters.query("from", Days::parse);
        return new DayBounds(
                from,
                parameters.query(
                        "to", text -> new Period(requireNonNullElse(from, Days.FIRST), Days.parse(text)).lastDay()));
    }
}
