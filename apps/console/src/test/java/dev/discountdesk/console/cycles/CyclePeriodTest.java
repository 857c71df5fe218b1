package dev.discountdesk.console.cycles;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclePeriodTest {

    @ParameterizedTest
    @CsvSource({"2027-02-02, 2027-02-01", "2027-02-01, 2027-02-30", "'', 2027-02-01"})
    void whatIsNoPeriodIsNotOfferedForConfirmation(String from, String to) {
        assertThatThrownBy(() -> CyclePeriod.read(from, to)).hasMessage("This is not a period");
    }
}
