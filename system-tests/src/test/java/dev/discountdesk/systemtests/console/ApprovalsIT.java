package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** The policy's pages, approving, and undoing. The limits are on a type that no other test uses. */
@Tag("full")
class ApprovalsIT {

    private static final String POLICY = "/api/v1/discount-policy";

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Fixtures group = new Fixtures(api);
    private final String type = group.group();
    private final String client = group.client("Approved Ltd");
    private final OrderFormPage form = new OrderFormPage(browser);

    @AfterEach
    void allowEverythingAgain() {
        api.put(POLICY, "{}").expect(200);
    }

    @Test
    void aTypeIsListedItsOfferFillsInTheFormAndMoreThanItsLimitIsApprovedThenReversed() {
        browser.open(stack.url() + "/policy");
        browser.clickLink("Add a type");
        browser.type("[name=code]", type);
        browser.type("[name='offer.value']", "10%");
        browser.type("[name='offer.months']", "6");
        browser.type("[name='approvalAbove.percent']", "20");
        browser.type("[name='approvalAbove.amounts']", "25,50 eur per month\n100 EUR once");
        browser.click("#save");
        browser.awaitText("#policy-types", "10% for 6 months", "20%", "25.50 EUR per month", "100.00 EUR once");
        browser.clickLink("Change these");
        browser.type("[name=maxCombinedPercent]", "60", Keys.ENTER);
        browser.awaitText(".history li", "Combined limit: none → 60%");

        form.open(stack.url(), client);
        browser.type(field(0, "service"), "TV");
        browser.pickDay(field(0, "from"), "2040-01-01");
        browser.type(field(0, "type"), type);
        browser.awaitText("#effect", "takes 10% off TV from 1 Jan 2040 until 30 Jun 2040");
        browser.type(field(0, "value"), "30");
        browser.awaitText("#outlook", "would wait for a second person");
        form.submitAndAwait("Awaits approval");

        browser.clickLink("Review it");
        browser.awaitText("#review", "Approved Ltd", "takes 30% off TV");
        browser.awaitText("#review [data-code=APPROVAL_REQUIRED]", "20");
        browser.click("#approve");
        browser.awaitText("h1 .state", "Validated");

        browser.click("#reverse");
        browser.awaitText("#order", "This order reverses an earlier order");
        browser.click("#moves .primary");
        browser.awaitText("h1 .state", "Validated");
        browser.clickLink("an earlier order");
        browser.awaitText("#order", "This order was reversed by a later order");
        assertThat(api.discountsOf(client)).isEmpty();
    }

    @Test
    void anApprovalCoversOnlyWhatWasShownAndADeclineGivesItsReason() {
        limitTo20Percent();
        String id = api.decide(order(client, percent("TV", type, "30", "2040-01-01", null)))
                .get("id")
                .asText();
        browser.open(stack.url() + "/approvals?order=" + id);
        api.put(Api.ORDERS + "/" + id, order(client, percent("TV", type, "90", "2040-01-01", null)))
                .expect(200);
        api.request("POST", Api.ORDERS + "/" + id + "/submit")
                .preferWait(30)
                .send()
                .expect(200);

        browser.click("#approve");
        browser.awaitText("#approvals", "It has changed", "takes 90% off TV");

        browser.click("#decline");
        browser.type("#declining [name=reason]", "Far too much", Keys.ENTER);
        await().until(() -> browser.url().endsWith("/approvals"));

        browser.open(stack.url() + "/orders/" + id);
        browser.awaitText("#order", "Refused", "Its approval was declined: “Far too much”");
        browser.click("#submit");
        browser.clickLink("Review it");
        browser.awaitText(".declined", "Declined before", "Far too much");
        Screen.checkWideAndNarrow(browser, "approvals-declined");
        assertThat(api.discountsOf(client)).isEmpty();
    }

    @Test
    void oneImportIsDeclinedAndAnotherApprovedThenReversed() {
        limitTo20Percent();
        browser.open(stack.url() + "/approvals?importId=" + importTwoOrders("40"));
        browser.click("#decline-import");
        browser.type("#declining-import [name=reason]", "Not this year", Keys.ENTER);
        browser.awaitText("#approvals", "2 orders declined");

        String id = importTwoOrders("30");
        browser.open(stack.url() + "/imports");
        browser.click("#past [href$='" + id + "']");
        browser.click("#awaiting");
        browser.click("#approve-import");
        browser.confirm();
        browser.awaitText("#approvals", "2 granted, 0 refused.");
        browser.clickLink("See the import");
        browser.awaitTexts("#validated", "2");

        browser.type("#reversal-reason", "The wrong list", Keys.ENTER);
        browser.awaitText("#reversal", "would submit 2 reversals");
        browser.click("#reverse-import");
        browser.clickLink("See the verdicts");
        browser.awaitText("main", "This import reverses an earlier import", "2 of 2 orders decided");
        browser.clickLink("an earlier import");
        browser.awaitText("main", "were reversed by a later import");
        assertThat(api.discountsOf(client)).isEmpty();
    }

    @Test
    void anApprovedImportSaysHowManyOfItsOrdersWereThenRefused() {
        limitTo20Percent();
        browser.open(stack.url() + "/approvals?importId=" + importTwoOrders("30"));
        api.decide(order(client, percent("TV", type, "10", "2040-01-01", null)));

        browser.click("#approve-import");
        browser.confirm();

        browser.awaitText("#verdicts", "1 granted, 1 refused.");
    }

    @Test
    void anImportThatHasOtherOrdersWaitingThanWereShownIsNotApprovedAndCanBeWithdrawn() {
        limitTo20Percent();
        String id = importTwoOrders("30");
        browser.open(stack.url() + "/approvals?importId=" + id);
        String one = api.get(Api.ORDERS + "?importId=" + id).at("/items/0/id");
        api.post(Api.ORDERS + "/" + one + "/decline", "{\"reason\": \"No\"}").expect(200);

        browser.click("#approve-import");
        browser.confirm();
        browser.awaitText("#approvals", "It has changed", "Awaiting approval: 1 order");

        browser.clickLink("one import");
        browser.click("#withdraw");
        browser.type("#withdrawing [name=reason]", "Called off", Keys.ENTER);
        browser.awaitTexts("#invalid, #withdrawn", "0", "2");
        assertThat(api.discountsOf(client)).isEmpty();
    }

    @Test
    void reversingAnImportUndoesItsUnbilledDaysWithdrawsTheRestAndSaysWhatStays() {
        limitTo20Percent();
        String id = importTwoOrders("10", "30");
        group.cycle("2040-01-01", "2040-01-31");
        browser.open(stack.url() + "/imports/" + id);

        browser.type("#reversal-reason", "The wrong list", Keys.ENTER);
        browser.awaitText(
                "#reversal", "would submit 1 reversal, and withdraw 1 order", "Approved Ltd", "until 31 Jan 2040");
        Screen.checkWideAndNarrow(browser, "import-reversal");
        browser.click("#reverse-import");
        browser.awaitText("#reversal", "1 reversal submitted, and 1 order withdrawn", "until 31 Jan 2040");
        browser.clickLink("See the verdicts");
        browser.awaitTexts("#validated", "1");

        assertThat(api.discountsOf(client))
                .extracting(discount -> discount.get("to").asText())
                .containsExactly("2040-01-31");
        assertThat(api.all(Api.ORDERS + "?awaitingApproval=true&importId=" + id))
                .isEmpty();
    }

    @Test
    void aTypeIsRemovedFromThePolicy() {
        limitTo20Percent();

        browser.open(stack.url() + "/policy");
        browser.click("[aria-label='Change " + type + "']");
        browser.click("#remove");
        browser.confirm();

        await().until(() -> browser.url().endsWith("/policy"));
        assertThat(api.get(POLICY).text()).doesNotContain(type);
    }

    private void limitTo20Percent() {
        api.put(POLICY, "{\"types\": [{\"code\": \"" + type + "\", \"approvalAbove\": {\"percent\": \"20\"}}]}")
                .expect(200);
    }

    private String importTwoOrders(String percent) {
        return importTwoOrders(percent, percent);
    }

    private String importTwoOrders(String onTv, String onInternet) {
        String file =
                "client,service,type,from,percent\n%1$s,TV,%2$s,2040-01-01,%3$s\n%1$s,INTERNET,%2$s,2040-01-01,%4$s\n"
                        .formatted(client, type, onTv, onInternet);
        String id = api.request("POST", Api.ORDERS + "/import")
                .bytes("text/csv", file.getBytes(UTF_8))
                .send()
                .expect(202)
                .at("/id");
        api.request("GET", Api.ORDERS + "/imports/" + id).preferWait(30).send().expect(200);
        return id;
    }
}
