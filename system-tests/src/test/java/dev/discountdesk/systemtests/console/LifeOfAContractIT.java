package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** What a clerk orders over the life of a contract, and what the bill then says. */
@Tag("full")
class LifeOfAContractIT {

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Fixtures group = new Fixtures(api);
    private final String client = group.client("Lasting Ltd");
    private final OrderFormPage form = new OrderFormPage(browser);

    @Test
    void aDiscountOnEveryServicesUsageAndALastingCreditAreOrdered() {
        form.open(stack.url(), client);
        form.fill(0, "*", "CALLS", "10", "2040-01-01", "2040-01-05");
        browser.select(field(0, "appliesTo"), "Usage");
        form.addItem();
        form.fill(1, "TV", "SORRY", "25", "2040-01-01", "");
        browser.select(field(1, "unit"), "Credit");
        browser.awaitText("#effect", "10% (usage charges) off all services", "25 EUR until used off TV");
        form.submitAndAwait("Validated");

        browser.open(stack.url() + "/clients/" + client + "?month=2039-12");
        browser.awaitTexts(".bar text", "10%", "25.00 EUR until used");
        assertThat(api.discountsOf(client).toString()).contains("\"appliesTo\":[\"USAGE\"]", "UNTIL_USED");
    }

    @Test
    void aPlanIsChangedAndItsDiscountsArePausedAndThenEnded() {
        api.decide(order(
                client,
                percent("TV", "A", "10", "2040-01-01", "2040-03-10"),
                percent("TV", "A", "5", "2040-03-11", "2040-03-31")));

        openAll("CHANGE_PLAN&service=TV", "2040-02-01");
        browser.select("[name=toService]", "INTERNET");
        Screen.checkWideAndNarrow(browser, "change-plan");
        fillInAndSubmit("to INTERNET");

        openAll("PAUSE", "2040-03-01");
        browser.pickDay("[name=resumeOn]", "2040-04-01");
        browser.click("#fill-in");
        form.awaitPassing();
        Screen.checkWideAndNarrow(browser, "order-form-pause");
        form.submitAndAwait("Validated");

        openAll("END", "2040-04-16");
        fillInAndSubmit("the days from 16 Apr 2040 until 1 May 2040 are lost");

        assertThat(discounts())
                .containsExactlyInAnyOrder(
                        "TV 10 2040-01-01 2040-01-31",
                        "INTERNET 10 2040-02-01 2040-02-29",
                        "INTERNET 10 2040-04-01 2040-04-10",
                        "INTERNET 5 2040-04-11 2040-04-15");
    }

    @Test
    void aForgottenDiscountIsMadeGoodFromTheFormOrFromItsRefusedOrder() {
        group.cycle("2020-01-01", "2020-01-31");
        api.post(Api.CHARGES, """
                {"charges": [{"id": "JAN-1", "clientId": "%s", "service": "TV", "amount": "34.90", "currency": "EUR",
                  "from": "2020-01-01", "to": "2020-01-31"}]}""".formatted(client)).expect(200);
        form.open(stack.url(), client);
        form.fill(0, "TV", "LOYALTY", "10", "2020-01-01", "2020-06-30");

        browser.click("#make-good");
        browser.awaitText("#made-good", "3.49 EUR more off");
        browser.awaitValue(field(0, "from"), "2020-02-01");
        browser.awaitValue(field(1, "value"), "3.49");

        String refused = api.decide(order(client, percent("TV", "LOYALTY", "20", "2020-01-01", "2020-06-30")))
                .get("id")
                .asText();
        browser.open(stack.url() + "/orders/" + refused);
        browser.click("#make-good");
        browser.type(field(1, "type"), "MAKE-UP");
        browser.awaitText("#effect", "20% off TV from 1 Feb 2020 until 30 Jun 2020", "6.98 EUR until used off TV");
        Screen.checkWideAndNarrow(browser, "make-good");
        form.submitAndAwait("Validated");

        assertThat(api.get(Api.CREDITS + "?clientId=" + client).at("/items/0/unused"))
                .isEqualTo("6.98");
    }

    @Test
    void theQuoteHasTheOrderOnTheFormAndTheShareOfItsCycle() {
        group.cycle("2040-03-01", "2040-03-31");
        form.open(stack.url(), client);
        form.fill(0, "TV", "WELCOME", "5", "2040-04-01", "");
        browser.select(field(0, "unit"), "Amount");
        browser.click("#quoting summary");
        browser.type("[name=chargedService]", "TV");
        browser.pickDay("[name=chargedFrom]", "2040-04-09");
        browser.pickDay("[name=chargedTo]", "2040-04-30");
        browser.type("[name=charge]", "20", Keys.ENTER);

        browser.awaitTexts("#quote td", "20.00", "3.67", "16.33 EUR");
        browser.awaitText("#quote", "in the cycle 1 Apr 2040 – 30 Apr 2040", "With 1 item of the order");
        Screen.checkWideAndNarrow(browser, "quote");
    }

    private void openAll(String action, String from) {
        browser.open(stack.url() + "/order-form/all?clientId=" + client + "&action=" + action);
        browser.pickDay("[name=from]", from);
    }

    private void fillInAndSubmit(String effect) {
        browser.click("#fill-in");
        browser.awaitText("#effect", effect);
        form.submitAndAwait("Validated");
    }

    private List<String> discounts() {
        return api.discountsOf(client).stream()
                .map(each -> String.join(
                        " ",
                        each.get("service").asText(),
                        each.get("percent").asText(),
                        each.get("from").asText(),
                        each.get("to").asText()))
                .toList();
    }
}
