package dev.discountdesk.console.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class WholeClientTest {
    private static final Terms TENTH = Terms.of(Unit.PERCENT, "10", null);

    private final WholeClient client = new WholeClient(
            List.of(
                    discount("TV", "OVER", TENTH, "01-01", "02-28"),
                    discount("TV", "A", TENTH, "01-01", "03-10"),
                    discount("TV", "A", TENTH, "03-11", "04-30"),
                    discount("TV", "A", TENTH, "12-01", "12-31"),
                    discount("RADIO", "B", TENTH, "02-01", "12-31"),
                    discount("TV", "CREDIT", Terms.of(Unit.ONCE, "5.00", "EUR"), "06-01", "06-01")),
            LocalDate.parse("2027-03-01"),
            "EUR");

    @Test
    void endingAllTakesEveryDayFromThenOn() {
        assertThat(client.ended())
                .flatExtracting(ItemRow::items)
                .extracting(
                        OrderRequest.Item::action,
                        OrderRequest.Item::type,
                        OrderRequest.Item::from,
                        OrderRequest.Item::discountTo)
                .containsExactly(
                        tuple("END", "A", "2027-03-01", "2027-03-10"),
                        tuple("END", "B", "2027-03-01", "2027-12-31"),
                        tuple("END", "A", "2027-03-11", "2027-04-30"),
                        tuple("END", "CREDIT", "2027-06-01", "2027-06-01"),
                        tuple("END", "A", "2027-12-01", "2027-12-31"));
    }

    @Test
    void aPausePutsOffTheNextDiscountOnlyAsFarAsItMustAndMovesThatOneFirst() {
        assertThat(client.paused(LocalDate.parse("2027-04-01")))
                .extracting(
                        ItemRow::type, ItemRow::from, row -> row.destination().resumeOn())
                .containsExactly(
                        tuple("A", "2027-03-11", "2027-04-11"),
                        tuple("B", "2027-03-01", "2027-04-01"),
                        tuple("A", "2027-03-01", "2027-04-01"));
    }

    @Test
    void aChangeOfPlanMovesOneServicesDiscountsButNoCredit() {
        assertThat(client.moved("TV", "FIBRE"))
                .extracting(ItemRow::from, row -> row.destination().service())
                .containsExactly(
                        tuple("2027-03-01", "FIBRE"), tuple("2027-03-11", "FIBRE"), tuple("2027-12-01", "FIBRE"));
    }

    static Discount discount(String service, String type, Terms terms, String from, String to) {
        return new Discount(
                from,
                "ACME",
                service,
                type,
                terms,
                LocalDate.parse("2027-" + from),
                LocalDate.parse("2027-" + to),
                "order",
                null);
    }
}
