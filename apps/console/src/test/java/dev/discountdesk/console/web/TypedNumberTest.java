package dev.discountdesk.console.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"15% | 15", "15 % | 15", "12,5 | 12.5", "12,125 | 12.125", ".5 | 0.5"})
    void aPercentageIsReadAsPeopleTypeIt(String typed, String plain) {
        assertThat(TypedNumber.percent(typed)).isEqualTo(new TypedNumber(plain, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12,5 | EUR | 12.5",
                "1.234,50 | EUR | 1234.50",
                "1,234.50 | EUR | 1234.50",
                "1 250 | EUR | 1250",
                "25 eur | EUR | 25",
                "1.250 | KWD | 1.250",
                "1,250,000 | JPY | 1250000"
            })
    void soIsAnAmount(String typed, String currency, String plain) {
        assertThat(TypedNumber.amount(typed, currency)).isEqualTo(new TypedNumber(plain, null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,250 | could mean 1250 or 1.25.",
                "1.250 | could mean 1250 or 1.25.",
                "15% | is a percentage",
                "25 GBP | Type an amount",
                "1,25,0 | Type an amount",
                "1 5 | Type an amount",
                "1e3 | Type an amount"
            })
    void anAmountThatCouldMeanSomethingElseIsRefused(String typed, String reason) {
        assertThat(TypedNumber.amount(typed, "EUR").fault()).contains(reason);
    }
}
