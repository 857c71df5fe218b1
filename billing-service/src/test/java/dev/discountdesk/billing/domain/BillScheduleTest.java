package dev.discountdesk.billing.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class BillScheduleTest {
    @Provide
    Arbitrary<BillSchedule> schedules() {
        return Arbitraries.randomValue(random -> new BillSchedule(
                BillGroup.DEFAULT,
                LocalDate.of(2028, 1 + random.nextInt(12), 1).minusDays(random.nextInt(5)),
                1 + random.nextInt(12),
                random.nextInt(3) == 0 ? ChronoUnit.WEEKS : ChronoUnit.MONTHS));
    }

    @Property(seed = "41", tries = 100)
    void eachDayIsInTheCycleThatStartedLastBeforeIt(@ForAll("schedules") BillSchedule schedule) {
        assertThat(schedule.cycleOn(schedule.from().minusDays(1))).isEmpty();
        for (long number = 0; number < 15; number++) {
            LocalDate next = schedule.from().plus((number + 1) * schedule.step(), schedule.unit());
            Period cycle =
                    new Period(schedule.from().plus(number * schedule.step(), schedule.unit()), next.minusDays(1));

            assertThat(cycle.from().datesUntil(next).map(schedule::cycleOn).distinct())
                    .containsExactly(Optional.of(cycle));
        }
    }

    @Example
    void theLastCycleEndsWithTheCalendar() {
        BillSchedule yearly = new BillSchedule(BillGroup.DEFAULT, LocalDate.of(2027, 7, 1), 12, ChronoUnit.MONTHS);

        assertThat(yearly.cycleOn(Days.LAST)).contains(new Period(LocalDate.of(9999, 7, 1), Days.LAST));
    }
}
