package dev.discountdesk.console.orders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Tagged;
import dev.discountdesk.console.api.Violation;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.Remarks;
import dev.discountdesk.console.web.Remarks.Remark;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderFormTest {

    private static final String ADD = "ADD,TV,WELCOME,5.00,amount,eur,2027-03-01,";
    private static final String REPLACE = "REPLACE,INTERNET,LOYALTY,15,percent,EUR,2027-03-01,2027-08-31";
    private static final String END = "END,TV,TRIAL,99,percent,EUR,2027-03-01,2027-08-31";
    private static final String UNFINISHED = "ADD,TV,,,percent,EUR,2027-03-01,";

    @Test
    void aReplacementIsAnEndAndAnAddOnTheSameDay() {
        assertThat(form(REPLACE).whole().request().items())
                .containsExactly(
                        new OrderRequest.Item("END", "INTERNET", "LOYALTY", null, null, null, "2027-03-01", null),
                        new OrderRequest.Item(
                                "ADD", "INTERNET", "LOYALTY", "15", null, null, "2027-03-01", "2027-08-31"));
    }

    @Test
    void fieldsThatAnItemHidesAreNotSent() {
        assertThat(form(END, ADD).whole().request().items())
                .containsExactly(
                        new OrderRequest.Item("END", "TV", "TRIAL", null, null, null, "2027-03-01", null),
                        new OrderRequest.Item("ADD", "TV", "WELCOME", null, "5.00", "EUR", "2027-03-01", null));
    }

    @Test
    void aViolationFindsItsRowPastAReplacementAndARowThatWasLeftOutOfThePreview() {
        Remarks remarks = form(REPLACE, UNFINISHED, ADD)
                .completeRows()
                .placeViolations(List.of(violation("CURRENCY_MISMATCH", "#/items/2")));

        assertThat(remarks.atRow(2, "value")).extracting(Remark::text).containsExactly("CURRENCY_MISMATCH");
        assertThat(List.of(remarks.blockRow(0), remarks.blockRow(1), remarks.blockRow(2)))
                .containsExactly(false, false, true);
    }

    @ParameterizedTest
    @CsvSource({
        "CLIENT_NOT_FOUND, #/clientId, clientId",
        "SERVICE_DISABLED, #/items/0, row-0-track",
        "OVERLAPS_DISCOUNT, #/items/0, row-0-period",
        "A_RULE_OF_TOMORROW, #/items/0, row-0-period",
        "CANNOT_BE_DECIDED, #, form"
    })
    void everyViolationHasAPlaceOnTheForm(String code, String pointer, String place) {
        assertThat(form(ADD)
                        .whole()
                        .placeViolations(List.of(violation(code, pointer)))
                        .at(place))
                .extracting(Remark::text)
                .containsExactly(code);
    }

    @Test
    void aFaultThatBothHalvesOfAReplacementHaveIsSaidOnce() {
        Problem malformed = new Problem(
                400,
                "MALFORMED_REQUEST",
                "Malformed",
                null,
                List.of(
                        new Problem.Fault("#/items/0/from", null, null, "No such day."),
                        new Problem.Fault("#/items/1/from", null, null, "No such day.")),
                0);

        assertThat(form(REPLACE).whole().placeFaults(malformed).atRow(0, "period"))
                .containsExactly(Remark.error("No such day."));
    }

    @Test
    void takingASuggestionChangesThatRowsPeriodAndNothingElse() {
        assertThat(form(ADD, REPLACE).withPeriod(1, "2027-04-01", ""))
                .isEqualTo(form(ADD, "REPLACE,INTERNET,LOYALTY,15,percent,EUR,2027-04-01,"));
    }

    @Test
    void aRowCanBeRemovedUnlessItIsTheLast() {
        assertThat(form(ADD, END).without(0)).isEqualTo(form(END));
        assertThat(form(END).without(0)).isEqualTo(form(END));
    }

    @Test
    void aStoredReplacementComesBackAsOneRow() {
        LocalDate march = LocalDate.of(2027, 3, 1);
        List<Order.Item> items = List.of(
                new Order.Item("END", "INTERNET", "LOYALTY", null, null, null, march, null),
                new Order.Item("ADD", "INTERNET", "LOYALTY", "15", null, null, march, LocalDate.of(2027, 8, 31)),
                new Order.Item("END", "TV", "TRIAL", null, null, null, march, null),
                new Order.Item(null, "TV", "WELCOME", null, "5.00", "EUR", march, null));
        Order order = new Order("id", "ACME", null, null, items, "INVALID", 1, null, null, List.of(), Map.of());

        OrderForm form = OrderForm.editing(new Tagged<>(order, "\"3\""), "EUR");

        assertThat(form.rows())
                .extracting(ItemRow::action)
                .containsExactly(ItemRow.Action.REPLACE, ItemRow.Action.END, ItemRow.Action.ADD);
        assertThat(form.whole().request())
                .isEqualTo(form(REPLACE, END, ADD).whole().request());
    }

    private static Violation violation(String code, String pointer) {
        return new Violation(code, "ERROR", pointer, null, code, null);
    }

    private static OrderForm form(String... rows) {
        List<String> names = List.of("action", "service", "type", "value", "unit", "currency", "from", "to");
        Map<String, String> posted = new HashMap<>(Map.of("clientId", " ACME ", "reference", ""));
        for (int row = 0; row < rows.length; row++) {
            String[] values = rows[row].split(",", -1);
            for (int field = 0; field < names.size(); field++) {
                posted.put("items." + row + "." + names.get(field), values[field]);
            }
        }
        return OrderForm.read(new Fields(posted));
    }
}
