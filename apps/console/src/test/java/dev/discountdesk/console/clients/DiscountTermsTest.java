package dev.discountdesk.console.clients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.console.api.ChargeLine;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscountTermsTest {

    private static final LocalDate APRIL = LocalDate.of(2027, 4, 1);
    private static final ChargeLine.Share PART = new ChargeLine.Share("d", "A", "3.00");
    private static final ChargeLine LINE = new ChargeLine(
            "1",
            "ACME",
            "TV",
            "RECURRING",
            "EUR",
            APRIL,
            APRIL.plusDays(29),
            "12.00",
            "3.00",
            "9.00",
            List.of(PART),
            null,
            null,
            "c");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PERCENT | 2027-01-01 | | 6%",
                "PERCENT | 2027-01-01 | 2027-04-10 | 6%, on 10 of the 30 days",
                "AMOUNT | 2027-04-16 | 2027-07-15 | 6 EUR per cycle, on 15 of the 30 days",
                "ONCE | 2027-04-16 | 2027-04-16 | 6 EUR once"
            })
    void aPartNamesItsTermsAndItsDaysIfItLacksSome(Unit unit, LocalDate from, @Nullable LocalDate to, String words) {
        Discount discount = new Discount("d", "ACME", "TV", "A", Terms.of(unit, "6", "EUR"), from, to, "o", null);

        assertThat(DiscountTerms.of(List.of(discount)).on(LINE, PART)).isEqualTo(words);
    }
}
