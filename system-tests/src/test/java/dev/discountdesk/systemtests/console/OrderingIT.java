package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.time.YearMonth;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

@Tag("full")
class OrderingIT {

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final String client = api.newClient();
    private final int year = stack.claimYear();
    private final OrderFormPage form = new OrderFormPage(browser);

    @Test
    void aRefusedOrderIsCorrectedWithTheSuggestedPeriodAndValidated() {
        api.recordCycle(year + "-01-01", year + "-01-31");
        browser.open(stack.url() + "/search");
        browser.type("[name=q]", client);
        browser.awaitUrl("q=" + client);
        browser.awaitTexts(".directory b", "Client " + client);
        browser.click(".directory a");
        browser.clickLink("New order");

        form.fill(0, "internet", "loyalty", "15", year + "-01-15", year + "-06-30");
        browser.awaitText("#row-0-period", "overlaps the bill cycle 1 Jan " + year);
        browser.awaitText(".bar.refused", "Refused: Add 15%");
        form.submitAndAwait("Refused");
        browser.awaitText(".items [data-code=OVERLAPS_BILL_CYCLE]", "overlaps the bill cycle");
        browser.awaitTexts("#moves > *", "Withdraw…", "Submit unchanged", "Correct");

        browser.clickLink("Correct");
        browser.click(".suggestion");
        browser.awaitText(".bar.proposed", "Add 15%");
        form.submitAndAwait("Validated");

        browser.awaitTexts(".history > li > b", "Created", "Submitted", "Refused", "Edited", "Submitted", "Validated");
        browser.awaitTexts("#moves > *", "Reverse…");
        browser.open(stack.url() + "/clients/" + client + "?month=" + year + "-01");
        browser.awaitTexts(".bar title", "LOYALTY on INTERNET: 15%% off, 1 Feb %d – 30 Jun %d".formatted(year, year));
        browser.awaitTexts(".band title", "Bill cycle 1 Jan %d – 31 Jan %d".formatted(year, year));
    }

    @Test
    void oneOrderReplacesADiscountEndsAnotherAndAddsAThird() {
        api.decide(order(
                client,
                percent("INTERNET", "LOYALTY", "10", year + "-01-01", null),
                percent("TV", "TRIAL", "50", year + "-01-01", null)));
        browser.open(stack.url() + "/clients/" + client);
        browser.click("[aria-label='Replace LOYALTY on INTERNET']");
        browser.type(field(0, "value"), "12.5");
        browser.pickDay(field(0, "from"), year + "-03-01");
        form.addItem();
        browser.click(field(1, "action") + "[value=END]");
        browser.type(field(1, "service"), "TV");
        browser.type(field(1, "type"), "TRIAL");
        form.addItem();
        form.fill(2, "TV", "WELCOME", "5", year + "-04-01", year + "-04-30");
        browser.select(field(2, "unit"), "Amount");

        form.submitAndAwait("Validated");

        assertThat(api.discountsOf(client))
                .extracting(
                        d -> d.path("percent").asText(d.path("amount").asText()),
                        d -> d.path("from").asText(),
                        d -> d.path("to").textValue())
                .containsExactlyInAnyOrder(
                        tuple("10", year + "-01-01", lastOfFebruary()), tuple("12.5", year + "-03-01", null),
                        tuple("50", year + "-01-01", lastOfFebruary()),
                                tuple("5.00", year + "-04-01", year + "-04-30"));
    }

    @Test
    void anOrderIsPlacedByKeyboardAlone() {
        browser.open(stack.url() + "/clients/" + client);
        browser.tabTo("[aria-label='Add discount to TV']");
        browser.press(Keys.ENTER);
        browser.awaitText("h1", "New order");
        browser.tabTo(field(0, "type"));
        browser.press("welcome", Keys.TAB, "5", Keys.ENTER);
        form.awaitPassing();
        assertThat(api.all(Api.ORDERS + "?clientId=" + client))
                .as("orders sent by Enter in a field")
                .isEmpty();

        browser.tabTo("#submit-order");
        browser.press(Keys.ENTER);

        browser.awaitText("h1 .state", "Validated");
        browser.awaitText(".items", "5% WELCOME on TV");
    }

    @Test
    void aDoubleClickMakesOneOrder() {
        form.open(stack.url(), client);
        form.fill(0, "TV", "WELCOME", "5", year + "-03-01", "");
        form.awaitPassing();

        new Actions(browser.driver()).doubleClick(browser.find("#submit-order")).perform();

        browser.awaitText("h1 .state", "Validated");
        assertThat(api.all(Api.ORDERS + "?clientId=" + client)).hasSize(1);
    }

    @Test
    void aMalformedValueIsExplainedBesideItsFieldAndNothingIsStored() {
        form.open(stack.url(), client);
        form.fill(0, "TV", "WELCOME", "200", year + "-03-01", "");
        browser.awaitText("#row-0-value", "at most 100");

        form.submit();

        browser.awaitText("#outlook", "The order was not sent");
        assertThat(api.all(Api.ORDERS + "?clientId=" + client)).isEmpty();
    }

    @Test
    void aSavedDraftIsFoundByItsStateAndDiscarded() {
        api.decide(order(client, percent("INTERNET", "LOYALTY", "10", year + "-01-01", null)));
        form.open(stack.url(), client);
        form.fill(0, "TV", "WELCOME", "5", year + "-03-01", "");
        browser.click("#save-draft");
        browser.awaitTexts("#moves > *", "Discard", "Submit", "Edit");

        browser.open(stack.url() + "/?clientId=" + client);
        browser.select("[name=state]", "Draft");
        browser.awaitTexts(".orders .state", "Draft");
        browser.clickLink("No reference");
        browser.click("#moves .danger");
        browser.confirm();

        browser.awaitText("h1", "To do");
        assertThat(api.all(Api.ORDERS + "?state=DRAFT&clientId=" + client)).isEmpty();
    }

    @Test
    void anEditNeverOverwritesSomebodyElses() {
        String id = api.post(
                        Api.ORDERS + "?submit=false", order(client, percent("TV", "A", "10", year + "-01-01", null)))
                .expect(201)
                .at("/id");
        browser.open(stack.url() + "/order-form/" + id);
        api.put(Api.ORDERS + "/" + id, order(client, percent("TV", "A", "20", year + "-01-01", null)))
                .expect(200);

        browser.type(field(0, "value"), "30");
        form.submit();

        browser.awaitText("#notice", "Somebody changed this meanwhile");
        assertThat(api.get(Api.ORDERS + "/" + id).at("/items/0/percent")).isEqualTo("20");
    }

    private String lastOfFebruary() {
        return YearMonth.of(year, 2).atEndOfMonth().toString();
    }
}
