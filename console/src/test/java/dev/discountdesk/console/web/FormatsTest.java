package dev.discountdesk.console.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {

    @ParameterizedTest
    @CsvSource({
        "2027-01-15 to 2027-06-30 is free., 15_Jan_2027 to 30_Jun_2027 is free.",
        "2027-02-01 onwards is free., 1_Feb_2027 onwards is free.",
        "It can be ended from 2027-02-01., It can be ended from 1_Feb_2027.",
        "No discount X 2027-01-01 on TV is active on 2027-03-01., No discount X 2027-01-01 on TV is active on 1_Mar_2027."
    })
    void theDatesOfAViolationAreWrittenOutAndKeptOnOneLine(String sentence, String written) {
        assertThat(Formats.withDatesWritten(sentence).replace((char) 0xA0, '_')).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(strings = {"There is no client 2027-01-01.", "2027-02-30 to 2027-13-01 is no period."})
    void whatOnlyLooksLikeADateStaysAsItIs(String sentence) {
        assertThat(Formats.withDatesWritten(sentence)).isEqualTo(sentence);
    }
}
