package dev.discountdesk.console.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.discountdesk.console.api.Discount;
import dev.discountdesk.console.api.Order;
import dev.discountdesk.console.api.OrderRequest;
import dev.discountdesk.console.api.OrdersApi;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.api.Terms;
import dev.discountdesk.console.api.Unit;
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
import org.junit.jupiter.params.provider.ValueSource;

class OrderFormTest {

    private static final String ADD = "ADD,TV,WELCOME,5.00,amount,eur,2027-03-01,";
    private static final String REPLACE = "REPLACE,INTERNET,LOYALTY,15,percent,EUR,2027-03-01,2027-08-31";
    private static final String END = "END,TV,TRIAL,99,percent,EUR,2027-03-01,2027-08-31";
    private static final String UNFINISHED = "ADD,TV,,,percent,EUR,2027-03-01,";

    private static final LocalDate TODAY = LocalDate.of(2027, 2, 10);
    private static final List<Discount> HELD = List.of(new Discount(
            "id",
            "ACME",
            "TV",
            "HELD",
            Terms.of(Unit.PERCENT, "20", null),
            LocalDate.of(2027, 1, 1),
            LocalDate.of(2027, 5, 31),
            "order",
            null));

    @Test
    void aReplacementIsAnEndAndAnAddOnTheSameDay() {
        assertThat(form(REPLACE).whole().request().items())
                .containsExactly(
                        end("INTERNET", "LOYALTY"),
                        new OrderRequest.Item(
                                "ADD",
                                "INTERNET",
                                "LOYALTY",
                                Terms.of(Unit.PERCENT, "15", null),
                                "2027-03-01",
                                "2027-08-31",
                                null,
                                null,
                                null,
                                null,
                                null));
    }

    @Test
    void fieldsThatAnItemHidesAreNotSent() {
        assertThat(form(END, "ADD,TV,WELCOME,5.00,once,eur,2027-03-01,2027-08-31,3")
                        .whole()
                        .request()
                        .items())
                .containsExactly(
                        end("TV", "TRIAL"),
                        new OrderRequest.Item(
                                "ADD",
                                "TV",
                                "WELCOME",
                                Terms.of(Unit.ONCE, "5.00", "EUR"),
                                "2027-03-01",
                                null,
                                null,
                                null,
                                null,
                                null,
                                null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ADD,tv,A,15%,percent,EUR,2027-03-01,      | true  | takes 15% off TV from 1 Mar 2027, with no end
            ADD,TV,A,5,month,eur,2027-01-31,,1        | false | takes 5 EUR per month off TV from 31 Jan 2027 until 28 Feb 2027
            ADD,TV,A,5,amount,EUR,2027-03-01,,3       | false | takes 5 EUR per cycle off TV from 1 Mar 2027 until 31 May 2027
            ADD,TV,A,5,once,EUR,2027-03-01,           | false | takes 5 EUR once off TV on 1 Mar 2027
            REPLACE,TV,held,25,percent,,2027-03-01,,3 | false | replaces HELD (20%) on TV with 25% from 1 Mar 2027 until 31 May 2027
            """)
    void oneSentenceSaysWhatTheOrderDoes(String row, boolean warns, String clause) {
        assertThat(Effect.of(form(row).rows(), HELD, TODAY)).contains(new Effect("This order " + clause + ".", warns));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REPLACE,TV,HELD,25,percent,,2027-03-01,   | true  | from 1 Mar 2027, with no end, although it now ends on 31 May 2027.
            REPLACE,TV,HELD,25,percent,,2027-03-01,,1 | true  | until 31 Mar 2027, so the days from 1 Apr 2027 until 31 May 2027 are lost.
            REPLACE,TV,HELD,2,percent,,2027-03-01,2027-05-30 | true | until 30 May 2027, so 31 May 2027 is lost.
            END,TV,HELD,,,,2027-03-01 | false | ends HELD (20%) on TV after 28 Feb 2027, so the days from 1 Mar 2027 until 31 May 2027 are lost.
            END,TV,HELD,,,,2027-01-01 | true  | every day of HELD (20%) on TV, so the days from 1 Jan 2027 until 31 May 2027 are lost (past ones too).
            """)
    void theSentenceSaysWhichDaysAreLostOrGained(String row, boolean warns, String ending) {
        Effect effect = Effect.of(form(row).rows(), HELD, TODAY).orElseThrow();

        assertThat(effect.sentence()).endsWith(ending);
        assertThat(effect.warns()).isEqualTo(warns);
    }

    @Test
    void aRowNamesTheVersionThatThePreviewShowedOnlyWhileItSaysWhatItSaidThen() {
        Map<String, String> posted = new HashMap<>(Map.of("action", "END", "service", "TV", "type", "HELD"));
        posted.putAll(Map.of(
                "from", "2027-03-01", "shownFor", "TV|HELD|2027-03-01", "shownId", "id", "shownTo", "2027-05-31"));

        assertThat(ItemRow.read(new Fields(posted)).items())
                .extracting(OrderRequest.Item::discountId, OrderRequest.Item::discountTo)
                .containsExactly(tuple("id", "2027-05-31"));
        posted.put("from", "2027-07-01");
        assertThat(ItemRow.read(new Fields(posted)).target()).isEqualTo(Target.ANY);
    }

    @Test
    void aReplacementThatGoesOnWithAShortenedDiscountDoesNotBringItsDaysBack() {
        OrderForm stale = form("REPLACE,TV,HELD,25,percent,EUR,2027-03-01,,,id,9999-12-31");

        assertThat(stale.rows().get(0).target().differsFrom(HELD.get(0))).isTrue();
        assertThat(stale.withCurrentTarget(0, HELD))
                .isEqualTo(form("REPLACE,TV,HELD,25,percent,EUR,2027-03-01,2027-05-31,,id,2027-05-31"));
    }

    @Test
    void kindsOfChargeAreNotSentWithARecurringAmount() {
        ItemRow row = ItemRow.read(new Fields(Map.of("value", "5", "unit", "amount", "appliesTo", "USAGE")));

        assertThat(row.add().terms().appliesTo()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"impossible", "2027-02-31", ",soon", "2027-08-31,3"})
    void anEndThatCannotBeReadIsNeverTakenForNoEnd(String end) {
        OrderForm form = form(ADD + end);

        assertThat(form.addFaultsTo(new Remarks()).atRow(0, "period")).hasSize(1);
        assertThat(form.completeRows().request().items()).isEmpty();
        assertThat(form.proposals(new Remarks(), HELD)).isEmpty();
        assertThat(Effect.of(form.rows(), HELD, TODAY)).isEmpty();
    }

    @Test
    void aCombinedPercentageFindsItsRow() {
        Outgoing outgoing = form(UNFINISHED, REPLACE, ADD).completeRows();

        assertThat(outgoing.percentsByRow(List.of(new OrdersApi.Combined("#/items/1", "60"))))
                .isEqualTo(Map.of(1, "60"));
        assertThat(outgoing.percentsByRow(List.of(new OrdersApi.Combined("#/items/3", "60"))))
                .isEmpty();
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
                        new Problem.Fault(null, "#/items/0/from", null, null, "No such day.", List.of()),
                        new Problem.Fault(null, "#/items/1/from", null, null, "No such day.", List.of())),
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
                new Order.Item("END", "INTERNET", "LOYALTY", Terms.NONE, march, null, "first", null, null, null),
                new Order.Item(
                        "ADD",
                        "INTERNET",
                        "LOYALTY",
                        Terms.of(Unit.PERCENT, "15", null),
                        march,
                        LocalDate.of(2027, 8, 31),
                        null,
                        null,
                        null,
                        null),
                new Order.Item("END", "TV", "TRIAL", Terms.NONE, march, null, "second", null, null, null),
                new Order.Item(
                        null,
                        "TV",
                        "WELCOME",
                        Terms.of(Unit.MONTH, "5.00", "EUR"),
                        march,
                        null,
                        null,
                        null,
                        null,
                        null));

        assertThat(OrderForm.rowsOf(items, "EUR"))
                .isEqualTo(form(
                                REPLACE + ",,first",
                                "END,TV,TRIAL,,percent,EUR,2027-03-01,,,second",
                                "ADD,TV,WELCOME,5.00,month,EUR,2027-03-01,")
                        .rows());
    }

    private static OrderRequest.Item end(String service, String type) {
        return new OrderRequest.Item(
                "END", service, type, Terms.NONE, "2027-03-01", null, null, null, null, null, null);
    }

    private static Violation violation(String code, String pointer) {
        return new Violation(code, "ERROR", pointer, null, code, null);
    }

    static OrderForm form(String... rows) {
        List<String> names = List.of(
                "action",
                "service",
                "type",
                "value",
                "unit",
                "currency",
                "from",
                "to",
                "months",
                "discountId",
                "discountTo");
        Map<String, String> posted = new HashMap<>(Map.of("clientId", " ACME ", "reference", ""));
        for (int row = 0; row < rows.length; row++) {
            String[] values = rows[row].split(",", -1);
            for (int field = 0; field < values.length; field++) {
                posted.put("items." + row + "." + names.get(field), values[field]);
            }
        }
        return OrderForm.read(new Fields(posted));
    }
}
