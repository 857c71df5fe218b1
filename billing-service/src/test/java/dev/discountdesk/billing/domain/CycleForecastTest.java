package dev.discountdesk.billing.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.internal.BillCalendar;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleForecastTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 8, 17);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                          | 2027-08-01 to 2027-08-31
            2027-01-15 2027-02-14                       | 2027-02-15 to 2027-03-14
            2027-01-31 2027-02-27                       | 2027-02-28 to 2027-03-30
            2027-02-28 2027-03-30                       | 2027-03-31 to 2027-04-29
            2027-01-01 2027-12-31                       | 2028-01-01 to 2028-12-31
            2027-03-01 2027-03-28                       | 2027-03-29 to 2027-04-25
            2027-01-01 2027-01-31 2027-02-01 2027-02-28 | 2027-03-01 to 2027-03-31
            2027-01-04 2027-01-31 2027-02-01 2027-02-28 | 2027-03-01 to 2027-03-28
            """)
    void withoutAScheduleTheLastCycleIsCarriedOn(String recorded, String next) {
        assertThat(forecast(recorded).next(TODAY).orElseThrow()).hasToString(next);
    }

    @Test
    void anExpectedCycleEndsBeforeARecordedOneAndNoneFollowsTheCalendarsLastDay() {
        CycleForecast forecast = forecast("2027-08-20 9999-12-31");

        assertThat(forecast.cycleOn(TODAY)).hasToString("2027-08-01 to 2027-08-19");
        assertThat(forecast.next(TODAY)).isEmpty();
    }

    @Test
    void theNextCycleAfterADayFollowsBothThatDayAndTheRecordedOnes() {
        assertThat(Stream.of("", "2027-03-01 2027-03-28", "2027-09-15 2027-10-14")
                        .map(recorded -> forecast(recorded)
                                .nextAfter(TODAY)
                                .orElseThrow()
                                .toString()))
                .containsExactly("2027-09-01 to 2027-09-30", "2027-09-13 to 2027-10-10", "2027-10-15 to 2027-11-14");
    }

    private static CycleForecast forecast(String firstAndLastDays) {
        String[] days = firstAndLastDays.split(" ", -1);
        return new CycleForecast(
                BillGroup.DEFAULT,
                null,
                IntStream.range(0, days.length / 2)
                        .mapToObj(index -> new BillCalendar.Cycle(
                                new UUID(1, index),
                                new Period(LocalDate.parse(days[2 * index]), LocalDate.parse(days[2 * index + 1]))))
                        .toList());
    }
}
