package dev.discountdesk.billing.rest;

import dev.discountdesk.billing.application.BillSchedules;
import dev.discountdesk.billing.domain.BillSchedule;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

record ScheduleView(
        BillGroup group,
        LocalDate from,
        @Nullable Integer months,
        @Nullable Integer weeks,
        @Nullable Period next) {
    static final List<String> HEADER = List.of("group", "from", "months", "weeks");

    static ScheduleView of(BillSchedules.Progress progress) {
        BillSchedule schedule = progress.schedule();
        return new ScheduleView(
                schedule.group(), schedule.from(), schedule.months(), schedule.weeks(), progress.next());
    }

    List<?> cells() {
        return Arrays.asList(group, from, months, weeks);
    }
}
