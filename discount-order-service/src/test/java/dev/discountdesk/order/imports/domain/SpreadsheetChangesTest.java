package dev.discountdesk.order.imports.domain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadsheetChangesTest {
    @ParameterizedTest
    @CsvSource({
        "00555,555",
        "1.10,1.1",
        "12E3,12000",
        "1234567890123456789,1234567890123450000",
        "1234567890123456789,1234567890123460000",
        "1-2,02-Jan",
        "1-2,2027-01-02",
        "MAR1,01-Mar",
        "2027-03,Mar-27",
        "1.2.27,01.02.2027",
        "3-1,46447",
        "true,TRUE"
    })
    void aSpreadsheetTurnsACodeIntoANumberADateOrATruthValue(String original, String given) {
        assertThat(SpreadsheetChanges.turns(original, given)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "555,00555",
        "00555,0555",
        "00555,556",
        "ACNE,ACME",
        "acme,ACME",
        "C-007,C-7",
        "1-2,2-1",
        "10-1234,10-1235",
        "10-1234,10-1334",
        "MARKET1,46447"
    })
    void anyOtherDifferenceIsAPersonsCorrection(String original, String given) {
        assertThat(SpreadsheetChanges.turns(original, given)).isFalse();
    }
}
