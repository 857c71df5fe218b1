package dev.discountdesk.console.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.console.api.BillCycle;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclePeriodTest {

    private static final LocalDate TODAY = LocalDate.of(2028, 2, 10);

    @Test
    void theFirstCycleIsOfferedAsTheCurrentMonth() {
        assertThat(CyclePeriod.next(List.of(), TODAY)).isEqualTo(CyclePeriod.read("2028-02-01", "2028-02-29"));
    }

    @ParameterizedTest
    @CsvSource({"2027-01-31, 2027-02-01, 2027-02-28", "2027-01-14, 2027-01-15, 2027-02-14"})
    void theNextCycleFollowsTheLastThatIsNotVoid(LocalDate lastBilled, String from, String to) {
        List<BillCycle> cycles = List.of(
                new BillCycle("a", "DEFAULT", lastBilled.minusDays(9), lastBilled, "LOCKED", null, null),
                new BillCycle("b", "DEFAULT", lastBilled.plusDays(1), lastBilled.plusDays(9), "VOID", null, null));

        assertThat(CyclePeriod.next(cycles, TODAY)).isEqualTo(CyclePeriod.read(from, to));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-01, 2027-12-31, 2028-12-31",
        "2027-01-15, 2027-04-14, 2027-07-14",
        "2027-02-01, 2027-02-28, 2027-03-31",
        "2027-02-01, 2027-02-14, 2027-02-28"
    })
    void aCycleIsFollowedByOneOfAsManyMonthsOrWeeks(LocalDate from, LocalDate to, LocalDate nextTo) {
        assertThat(new CyclePeriod(from, to).following()).isEqualTo(new CyclePeriod(to.plusDays(1), nextTo));
    }

    @ParameterizedTest
    @CsvSource({"2027-02-02, 2027-02-01", "2027-02-01, 2027-02-30", "'', 2027-02-01"})
    void whatIsNoPeriodIsNotOfferedForConfirmation(String from, String to) {
        assertThatThrownBy(() -> CyclePeriod.read(from, to)).hasMessage("This is not a period");
    }
}
