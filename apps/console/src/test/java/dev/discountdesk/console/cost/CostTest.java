package dev.discountdesk.console.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.console.api.ChargesApi;
import dev.discountdesk.console.api.Sums;
import dev.discountdesk.console.web.Fields;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostTest {

    private static final YearMonth JUNE = YearMonth.of(2027, 6);
    private static final CostFilter SPRING =
            filter(Map.of("from", "2027-03", "to", "2027-05", "currency", "eur", "group", "a&b"));

    @Test
    void itOpensOnTheTwelveMonthsUpToNow() {
        assertThat(filter(Map.of()).months())
                .hasSize(12)
                .startsWith(YearMonth.of(2026, 7))
                .endsWith(JUNE);
    }

    @ParameterizedTest
    @CsvSource({"2027-06, 2027-05", "2025-06, 2027-06", "June, 2027-06", "2027-01, 2027-13"})
    void monthsThatCannotBeShownAreRefused(String from, String to) {
        assertThatThrownBy(() -> filter(Map.of("from", from, "to", to))).hasMessage("These months cannot be shown");
    }

    @Test
    void everyMonthHasAColumnInTheChosenCurrencyAndLeadsToItsLines() {
        List<Breakdown.Row> rows = Breakdown.byMonth(
                        SPRING,
                        List.of(
                                total("2027-03", "EUR", "40.00"),
                                total("2027-03", "GBP", "900.00"),
                                total("2027-05", "EUR", "10.00")))
                .rows();

        assertThat(rows).extracting(Breakdown.Row::label).containsExactly("Mar 2027", "Apr 2027", "May 2027");
        assertThat(rows).extracting(Breakdown.Row::share).containsExactly(100.0, 0.0, 25.0);
        assertThat(rows.get(2).lines()).hasToString("/lines?group=A%26B&currency=EUR&from=2027-05-01&to=2027-05-31");
    }

    @Test
    void aMonthOfRefundsHasItsFigureAndNoColumn() {
        Breakdown.Row march = Breakdown.byMonth(SPRING, List.of(total("2027-03", "EUR", "-1250.00")))
                .rows()
                .get(0);

        assertThat(march.discount()).isEqualTo("-1250.00");
        assertThat(march.share()).isZero();
    }

    @Test
    void ofManyTypesTheDearestAreShownAndTheRestIsOwnedUpTo() {
        Breakdown types = Breakdown.byType(
                SPRING,
                IntStream.rangeClosed(1, 13)
                        .mapToObj(n -> new ChargesApi.DiscountTotal("T" + n, null, "EUR", n + "000.00"))
                        .toList());

        assertThat(types.rows())
                .extracting(Breakdown.Row::label)
                .startsWith("T13", "T12")
                .endsWith("T2");
        assertThat(types.rows())
                .extracting(Breakdown.Row::roughDiscount)
                .startsWith("13K")
                .endsWith("2,000");
        assertThat(types.complete()).isFalse();
    }

    private static CostFilter filter(Map<String, String> query) {
        return CostFilter.read(new Fields(query), JUNE);
    }

    private static ChargesApi.LineTotal total(String month, String currency, String discount) {
        return new ChargesApi.LineTotal(month, null, null, null, new Sums(currency, 1, discount, discount, "0.00"));
    }
}
