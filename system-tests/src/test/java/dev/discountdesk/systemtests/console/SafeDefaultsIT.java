package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** No ordinary path through the order form grants more than was meant, or loses what was typed. */
@Tag("full")
class SafeDefaultsIT {

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Fixtures group = new Fixtures(api);
    private final String client = group.client("Careful Ltd");
    private final OrderFormPage form = new OrderFormPage(browser);

    @Test
    void aReplacementKeepsTheUnitAndTheLastDay() {
        api.decide(order(
                client,
                amount("TV", "LOYALTY", "20.00", "EUR", "2040-01-01", "2040-05-31")
                        .put("per", "MONTH")));
        browser.open(stack.url() + "/clients/" + client);
        browser.click("[aria-label='Replace LOYALTY on TV']");
        browser.type(field(0, "value"), "25");

        browser.awaitText(
                "#effect",
                "replaces LOYALTY (20.00 EUR per month) on TV with 25 EUR per month from 1 Jan 2040 until 31 May 2040.");
        form.submitAndAwait("Validated");

        assertThat(api.discountsOf(client))
                .extracting(
                        d -> d.path("amount").asText(),
                        d -> d.path("per").asText(),
                        d -> d.path("to").asText())
                .containsExactly(tuple("25.00", "MONTH", "2040-05-31"));
    }

    @Test
    void anEndTakesEveryUnbilledDayEvenOfADiscountThatIsOverAndItsOrderSaysSo() {
        String granting = api.decide(order(client, percent("TV", "LOYALTY", "10", "2020-01-01", "2020-03-31")))
                .get("id")
                .asText();
        group.cycle("2020-01-01", "2020-01-31");
        browser.open(stack.url() + "/clients/" + client);
        browser.click("[aria-label='End LOYALTY on TV']");

        browser.awaitText(
                "#effect",
                "ends LOYALTY (10%) on TV after 31 Jan 2020",
                "from 1 Feb 2020 until 31 Mar 2020 are lost (all of them past)");
        form.submitAndAwait("Validated");

        browser.open(stack.url() + "/orders/" + granting);
        browser.awaitText(
                "#order",
                "Later orders have changed what this one granted",
                "A later order ended it after 31 Jan 2020");
        browser.open(stack.url() + "/clients/" + client);
        browser.awaitTexts("#discounts .links a", "Its order");
    }

    @Test
    void anImpossibleLastDayIsNeitherPreviewedNorSentAsNoEnd() {
        form.open(stack.url(), client);
        form.fill(0, "TV", "WELCOME", "15%", "2040-01-01", "");
        browser.awaitText("#effect", "takes 15% off TV from 1 Jan 2040, with no end");

        // The browser treats a date without its year as it does 31 February, and these keys give one in any language.
        browser.find(field(0, "to")).sendKeys("0231");
        browser.awaitText("#row-0-period", "The last day is not a day in the calendar");
        assertThat(browser.texts("#effect p, .bar")).isEmpty();

        form.submit();
        browser.awaitRest();
        assertThat(api.all(Api.ORDERS + "?clientId=" + client)).isEmpty();
    }

    @Test
    void whatWasTypedOutlastsAReloadAndBackAndIsThenOrdered() {
        form.open(stack.url(), client);
        form.fill(0, "TV", "WELCOME", "12,5", "2040-01-31", "");
        browser.type(field(0, "months"), "1");
        form.addItem();
        form.fill(1, "INTERNET", "GOODWILL", "10", "2040-06-15", "");
        browser.select(field(1, "unit"), "Amount,");
        browser.type("[name=reason]", "Outage");
        String effect =
                "takes 12.5% off TV from 31 Jan 2040 until 29 Feb 2040; takes 10 EUR once off INTERNET on 15 Jun 2040.";
        browser.awaitText("#effect", effect);

        browser.reload();
        browser.awaitText("#effect", effect);
        browser.clickLink("Careful Ltd");
        browser.awaitText("h1", "Careful Ltd");
        browser.driver().navigate().back();
        browser.awaitText("#effect", effect);
        form.submitAndAwait("Validated");

        browser.awaitText("#order", "Outage", "31 Jan 2040 – 29 Feb 2040", "10.00 EUR once GOODWILL");
    }

    @Test
    void theFormOffersTheNextCycleAndShowsTheCombinedPercentageAndAQuote() {
        api.decide(order(client, percent("TV", "LOYALTY", "20", "2040-01-01", null)));
        group.cycle("2040-01-15", "2040-02-14");
        form.open(stack.url(), client);
        form.fill(0, "TV", "WELCOME", "50", "2040-01-01", "1040-01-01");
        browser.awaitText("#row-0-period", "The last day must be in a year from 1900");

        browser.type(field(0, "months"), "3");
        browser.click("[data-from='2040-02-15']");
        browser.awaitText("#effect", "from 15 Feb 2040 until 14 May 2040");
        browser.awaitText("#row-0-combined", "up to 60%");

        browser.click("#quoting summary");
        browser.type("[name=chargedService]", "tv");
        browser.type("[name=charge]", "50,00", Keys.ENTER);
        browser.awaitTexts("#quote td", "50.00", "10.00", "20.00", "20.00 EUR");
    }
}
