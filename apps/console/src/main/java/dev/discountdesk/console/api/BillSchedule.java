package dev.discountdesk.console.api;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cycles of a bill group from one day on, each of so many months or weeks. */
public record BillSchedule(
        String group,
        LocalDate from,
        @Nullable Integer months,
        @Nullable Integer weeks,
        CycleDays next) {

    /** Such as "every month" or "every 4 weeks". */
    public String rhythm() {
        String unit = months == null ? "week" : "month";
        Integer length = months == null ? weeks : months;
        return Objects.equals(length, 1) ? "every " + unit : "every " + length + " " + unit + "s";
    }
}
