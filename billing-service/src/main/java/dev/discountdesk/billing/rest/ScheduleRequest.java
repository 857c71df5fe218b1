package dev.discountdesk.billing.rest;

import dev.discountdesk.billing.domain.BillSchedule;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.platform.request.Decimal;
import dev.discountdesk.platform.request.Faults;
import dev.discountdesk.platform.request.Request;
import dev.discountdesk.platform.request.Required;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

record ScheduleRequest(
        @Required @Nullable String from,
        @Decimal @Nullable String months,
        @Decimal @Nullable String weeks) implements Request<ScheduleRequest.Steps> {
    /** A schedule, but for its group, which is in the path. */
    record Steps(LocalDate from, int step, ChronoUnit unit) {
        BillSchedule of(BillGroup group) {
            return new BillSchedule(group, from, step, unit);
        }
    }

    @Override
    public @Nullable Steps toCommand(Faults faults) {
        LocalDate first = faults.at("from").parse(from, Days::parse);
        if (months == null && weeks == null) {
            faults.at("months").add("REQUIRED", "is required, or else weeks.", null);
        } else if (months != null) {
            faults.at("weeks").forbid(weeks, "is not allowed beside months. Give one of the two.");
        }
        Integer step = months == null
                ? faults.at("weeks").parse(weeks, text -> wholeNumber(text, BillSchedule.MAX_WEEKS))
                : faults.at("months").parse(months, text -> wholeNumber(text, BillSchedule.MAX_MONTHS));
        return first == null || step == null
                ? null
                : new Steps(first, step, months == null ? ChronoUnit.WEEKS : ChronoUnit.MONTHS);
    }

    private static int wholeNumber(String text, int most) {
        int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
        if (number < 1 || number > most) {
            throw new InvalidValueException("OUT_OF_RANGE", "must be a whole number from 1 to " + most + ".");
        }
        return number;
    }
}
