package dev.discountdesk.console.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.discountdesk.console.api.BillCycle;
import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForgottenDiscountTest {
    private static final List<BillCycle> FEBRUARY = List.of(
            new BillCycle("id", "DEFAULT", LocalDate.of(2027, 2, 1), LocalDate.of(2027, 2, 28), "LOCKED", null, null));
    private static final List<Discount> HELD = List.of(
            WholeClientTest.discount("TV", "HELD", Terms.of(Unit.PERCENT, "10", null), "01-01", "12-31"),
            WholeClientTest.discount("TV", "OLD", Terms.of(Unit.ONCE, "5.00", "EUR"), "01-15", "01-15"),
            WholeClientTest.discount("TV", "SORRY", Terms.of(Unit.UNTIL_USED, "5.00", "EUR"), "03-01", "03-01"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ADD,TV,NEW,15,percent,,2027-02-01,,3              | ADD 2027-03-01 2027-04-30
            ADD,TV,NEW,15,percent,,2027-02-01,2027-02-28      | ''
            ADD,TV,HELD,15,percent,,2027-02-01,2027-02-28     | ''
            ADD,TV,HELD,15,percent,,2027-02-01,2027-12-31     | REPLACE 2027-03-01 2027-12-31
            REPLACE,TV,HELD,15,percent,,2027-02-01,2027-02-28 | END 2027-03-01 2027-02-28
            END,TV,HELD,,,,2027-02-01                         | END 2027-03-01
            ADD,TV,NEW,15,percent,,2027-05-01,2027-05-31      | ADD 2027-05-01 2027-05-31
            """)
    void theOrderKeepsTheDaysAfterTheLastBilledOne(String row, String left) {
        assertThat(forgotten(row).forTheFreeDays().stream()
                        .map(cut -> (cut.action() + " " + cut.from() + " " + cut.to()).strip())
                        .collect(Collectors.joining()))
                .isEqualTo(left);
    }

    @Test
    void billingIsAskedAboutNeitherACreditNorUnbilledDays() {
        assertThat(forgotten(
                                "ADD,TV,LATE,15,percent,,2027-02-10",
                                "ADD,TV,CREDIT,15,once,EUR,2027-02-10",
                                "ADD,TV,EARLY,15,percent,,2027-03-01")
                        .late())
                .extracting(ItemRow::type)
                .containsExactly("LATE");
    }

    @Test
    void theCreditLastsUntilUsedOnTheDiscountsServicesAndEarlierOnesAreNamed() {
        ForgottenDiscount one = forgotten("ADD,tv,NEW,15,percent,,2027-02-01");
        ForgottenDiscount two = forgotten("ADD,TV,NEW,15,percent,,2027-02-01", "ADD,RADIO,NEW,15,percent,,2027-02-01");

        assertThat(List.of(
                        one.credit("3.25", "EUR", LocalDate.of(2027, 2, 20)),
                        two.credit("3.25", "EUR", LocalDate.of(2027, 3, 5))))
                .extracting(ItemRow::service, ItemRow::type, ItemRow::value, ItemRow::unit, ItemRow::from)
                .containsExactly(
                        tuple("TV", "", "3.25", Unit.UNTIL_USED, "2027-03-01"),
                        tuple("*", "", "3.25", Unit.UNTIL_USED, "2027-03-05"));
        assertThat(one.creditsSince()).extracting(Discount::type).containsExactly("SORRY");
    }

    private static ForgottenDiscount forgotten(String... rows) {
        return new ForgottenDiscount(OrderFormTest.form(rows).rows(), FEBRUARY, HELD);
    }
}
