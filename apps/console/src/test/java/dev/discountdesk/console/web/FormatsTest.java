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
    @CsvSource(delimiter = '|', textBlock = """
            to must lie in the years 1900 to 9999. | The last day must be in a year from 1900 to 9999.
            to (2027-03-01) is before from (2027-03-10). | The last day (1 Mar 2027) is before the first day (10 Mar 2027).
            from may be two days. Pass dateOrder=DMY or dateOrder=MDY. | The first day may be two days.
            Notes is not imported. If it should be, pass columns=Notes:COLUMN. | Notes is not imported.
            Keep one, or pass columns=A:ignore. | Keep one.
            It overlaps a cycle (0198c0de-0000-7000-8000-000000000000). | It overlaps a cycle.
            Order 0198c0de-0000-7000-8000-000000000000 is old. | An order is old.
            No discount A with the id 0198c0de-0000-7000-8000-000000000000 is active on X. | The discount A that this item was made for is not active on X.
            500 may be cents. If they are, pass amountUnit=MINOR. | 500 may be cents.
            acme is billed in EUR, not GBP. | acme is billed in EUR, not GBP.
            """)
    void whatTheApiWritesForProgrammersIsPutIntoTheWordsOfTheForms(String sentence, String plain) {
        assertThat(Formats.inPlainWords(sentence).replace((char) 0xA0, ' ')).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"There is no client 2027-01-01.", "2027-02-30 to 2027-13-01 is no period."})
    void whatOnlyLooksLikeADateStaysAsItIs(String sentence) {
        assertThat(Formats.withDatesWritten(sentence)).isEqualTo(sentence);
    }
}
