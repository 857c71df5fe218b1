package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static dev.discountdesk.testing.Orders.end;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** No action is taken on a version that its user has not seen, and an order's page says what holds now. */
@Tag("full")
class ChangedMeanwhileIT {

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Fixtures group = new Fixtures(api);
    private final String client = group.client("Changing Ltd");
    private final OrderFormPage form = new OrderFormPage(browser);

    @Test
    void aDraftThatWasEditedIsShownAnewInsteadOfSubmittedOrDiscarded() {
        String id = draft();
        browser.open(stack.url() + "/orders/" + id);
        edit(id, "90");

        browser.click("#submit");
        browser.awaitText("#order", "It has changed", "takes 90% off TV");
        assertThat(api.get(Api.ORDERS + "/" + id).at("/submission")).isEqualTo("0");
        Screen.checkWideAndNarrow(browser, "order-changed");

        edit(id, "20");
        browser.click("#moves .danger");
        browser.confirm();
        browser.awaitText("#order", "It has changed", "takes 20% off TV");

        browser.click("#submit");
        browser.awaitText("h1 .state", "Validated");
    }

    @Test
    void aReplacementOfADiscountThatHasChangedIsRefusedAndGoesOnWithTheNewVersion() {
        api.decide(order(client, percent("TV", "A", "10", "2040-01-01", null)));
        browser.open(stack.url() + "/clients/" + client);
        browser.click("[aria-label='Replace A on TV']");
        browser.type(field(0, "value"), "15");
        form.awaitPassing();
        api.decide(order(client, end("TV", "A", "2040-04-01")));

        form.submitAndAwait("Refused");
        browser.awaitText("[data-code=DISCOUNT_CHANGED]", "A on TV");
        browser.clickLink("Correct");
        browser.awaitText(".changed", "It has changed", "10%, 1 Jan 2040 – 31 Mar 2040");
        Screen.checkWideAndNarrow(browser, "order-form-changed");
        browser.click(".changed button");
        browser.awaitText("#effect", "with 15% from 1 Jan 2040 until 31 Mar 2040.");
        form.submitAndAwait("Validated");
    }

    @Test
    void aReplacementSaysWhichDaysAreLostAndARefusalDescribesItsDiscount() {
        api.decide(order(client, percent("TV", "A", "10", "2040-01-01", "2040-12-31")));
        browser.open(stack.url() + "/clients/" + client);
        browser.click("[aria-label='Replace A on TV']");

        browser.pickDay(field(0, "to"), "2040-03-31");
        browser.awaitText("#effect .warning", "the days from 1 Apr 2040 until 31 Dec 2040 are lost");

        browser.pickDay(field(0, "from"), "2039-12-01");
        browser.awaitText("#row-0-period", "The discount A on TV (10%, 1 Jan 2040 – 31 Dec 2040) is not active");
    }

    @Test
    void anEndIsReversedByOneDraftAndBothOrdersThenSayWhatHolds() {
        String granting = api.decide(order(client, percent("TV", "A", "10", "2040-01-01", null)))
                .get("id")
                .asText();
        String ending = api.decide(order(client, end("TV", "A", "2040-04-01")))
                .get("id")
                .asText();
        String reversal = reverse(ending);

        assertThat(reverse(ending)).isEqualTo(reversal);
        browser.click("#submit");
        browser.awaitText("h1 .state", "Validated");

        browser.open(stack.url() + "/orders/" + ending);
        browser.awaitText("#order", "This order was reversed", "a discount again: 10%, from 1 Apr 2040, no end");
        browser.open(stack.url() + "/orders/" + granting);
        browser.awaitText("#order", "Every item took effect");
    }

    @Test
    void aRefusedOrderIsWithdrawnWithItsReason() {
        String id = api.decide(order(client, percent("FAX", "A", "10", "2040-01-01", null)))
                .get("id")
                .asText();
        browser.open(stack.url() + "/orders/" + id);

        browser.click("#withdraw");
        browser.type("#withdrawing [name=reason]", "Sold by mistake", Keys.ENTER);

        browser.awaitText("#order", "This order was withdrawn", "Sold by mistake");
        assertThat(browser.texts("#moves > *")).isEmpty();
    }

    @Test
    void aDeletedClientsDraftSaysSoAndLinksToNoMissingPage() {
        String id = draft();
        api.delete(Api.CLIENTS + "/" + client).expect(204);

        browser.open(stack.url() + "/orders/" + id);

        browser.awaitText("#no-client", "There is no client " + client);
        browser.awaitTexts("#moves > *", "Discard", "Edit");
        assertThat(browser.texts("main a[href^='/clients/']")).isEmpty();
    }

    @Test
    void everyFilterOfTheDiscountsIsInSight() {
        browser.open(stack.url() + "/discounts?activeOn=2040-02-03&openEnded=true&clientId=" + client);

        browser.awaitValue("[type=date][name=activeOn]", "2040-02-03");
        browser.awaitValue("select[name=openEnded]", "true");
        Screen.checkWideAndNarrow(browser, "discounts-filtered");
    }

    private String reverse(String id) {
        browser.open(stack.url() + "/orders/" + id);
        browser.click("#reverse");
        browser.awaitText("#order", "This order reverses an earlier order");
        return browser.url();
    }

    private String draft() {
        return api.post(Api.ORDERS + "?submit=false", order(client, percent("TV", "A", "10", "2040-01-01", null)))
                .expect(201)
                .at("/id");
    }

    private void edit(String id, String percent) {
        api.put(Api.ORDERS + "/" + id, order(client, percent("TV", "A", percent, "2040-01-01", null)))
                .expect(200);
    }
}
