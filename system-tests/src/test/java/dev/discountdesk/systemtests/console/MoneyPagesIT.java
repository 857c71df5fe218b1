package dev.discountdesk.systemtests.console;

import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Billing, a client's bills, and the cost. The days are long past, so that a credit can have lapsed. */
@Tag("full")
class MoneyPagesIT {

    private static final String CHARGES = """
            id,client,service,amount,currency,from,to
            APR-1,%1$s,INTERNET,34.90,EUR,2019-04-01,2019-04-30
            APR-2,%1$s,TV,12.00,EUR,2019-04-01,2019-04-30
            MAY-1,%1$s,INTERNET,34.90,EUR,2019-05-01,2019-05-31
            """;

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Fixtures group = new Fixtures(api);
    private final String client = group.client("Corner Bakery");
    private final String schedule = "/api/v1/bill-schedules/" + group.group();

    @TempDir
    Path folder;

    @Test
    void aFileIsPreviewedRecordedWithoutItsRefusedRowAndDownloadedOnOnePage() throws IOException {
        grantDiscounts();
        api.put(schedule, "{\"from\": \"2019-04-01\", \"months\": 1}").expect(201);
        String file = CHARGES.formatted(client) + "APR-3,%s,FAX,1.00,EUR,2019-04-01,2019-04-30\n".formatted(client);
        browser.open(stack.url() + "/billing");
        browser.run("window.notReloaded = true");

        browser.chooseFile("#charges-file", Files.writeString(folder.resolve("charges.csv"), file));
        browser.click("#preview-charges");
        browser.awaitText(
                "#charges-outcome", "3 charges would be recorded", "Refused: 1", "Row 5", "FAX", "Recording locks");
        browser.awaitTexts("#charges-outcome .sums dd", "81.80 EUR", "32.98 EUR", "48.82 EUR");
        assertThat(api.all(Api.CYCLES + "?group=" + group.group())).isEmpty();

        browser.click("#record-charges");
        browser.awaitText("#charges-outcome", "Recorded 3 charges");
        browser.awaitText("#schedules", "1 Jun 2019 – 30 Jun 2019");
        assertThat(api.all(Api.CHARGES + "?clientId=" + client)).hasSize(3);
        assertThat(browser.download("#lines-csv", folder.resolve("downloads")))
                .contains("APR-1", "31.41")
                .hasLineCount(4);

        api.put(
                        Api.CLIENTS + "/" + client,
                        Api.profile(client, "EUR", "INTERNET", "TV", "FAX").put("billGroup", group.group()))
                .expect(200);
        browser.click("#lines-csv");
        browser.awaitText("#notice", "Some of these lines are not recorded");
        assertThat(browser.run("return window.notReloaded")).isEqualTo(true);
    }

    @Test
    void aBillSaysWhatEachDiscountTookOffAndACreditIsCancelled() {
        bill();
        browser.open(stack.url() + "/clients/" + client);
        browser.clickLink("Bills");

        browser.awaitText("#bill", "1 May 2019 – 31 May 2019", "less GOODWILL 14.00 EUR until used", "17.41");
        browser.awaitTexts("#bills b", "17.41", "31.41");
        browser.awaitText("#given", "LOYALTY on INTERNET", "6.98");
        browser.click("#bills li:last-child a");
        browser.awaitText(
                "#bill", "less WELCOME 6.00 EUR per cycle, on 15 of the 30 days", "less SORRY 20.00 EUR once");
        browser.awaitTexts(".receipt td", "34.90", "3.49", "31.41", "12.00", "3.00", "9.00", "0.00");
        browser.awaitText("#credits", "Lapsed", "11.00", "Used up", "Open");

        browser.click("button[aria-label^='Cancel SPARE']");
        browser.type(":popover-open [name=reason]", "Paid out <b>instead</b>", Keys.ENTER);
        browser.awaitText("#credits", "Cancelled: Paid out <b>instead</b>");
    }

    @Test
    void eachFigureOfTheCostLeadsToItsLines() {
        bill();
        String cost = stack.url() + "/cost?from=2019-03&to=2019-06&group=" + group.group();
        browser.open(cost);

        browser.awaitTexts("#total dd", "81.80 EUR", "32.98 EUR", "48.82 EUR");
        browser.awaitTexts("#by-month .taken", "15.49", "17.49");
        browser.awaitTexts(
                "#by-type tbody :is(th, .taken)",
                "GOODWILL",
                "14.00",
                "SORRY",
                "9.00",
                "LOYALTY",
                "6.98",
                "WELCOME",
                "3.00");
        browser.awaitTexts("#by-service tbody .number", "69.80", "20.98", "48.82", "12.00", "12.00", "0.00");
        browser.awaitTexts("#by-group tbody :is(th, .taken)", group.group(), "32.98");
        assertThat(api.get(browser.property("#by-type [href*='.csv']", "href"))
                        .expect(200)
                        .text())
                .contains("LOYALTY,EUR,6.98");

        browser.click(".months [aria-label^='Apr 2019']");
        browser.awaitTexts("#total dd", "46.90 EUR", "15.49 EUR", "31.41 EUR");
        browser.awaitText("#lines", "APR-1", "APR-2");
        assertThat(browser.property("[name=group]", "value")).isEqualTo(group.group());

        browser.open(cost);
        browser.clickLink("6.98");
        browser.awaitText("#total", "LOYALTY took off 6.98 EUR");
        assertThat(api.get(browser.property("#csv", "href")).expect(200).text())
                .contains("APR-1", "MAY-1")
                .doesNotContain("APR-2");

        for (String[] credits : new String[][] {{"UNTIL_USED", "SPARE"}, {"lapsed", "SORRY"}}) {
            browser.open(cost);
            browser.click("#credits [href*='" + credits[0] + "']");
            browser.type("[name=clientId]", client, Keys.ENTER);
            browser.awaitUrl(client);
            browser.awaitTexts("#credits td.whole:not(.number) > b", credits[1]);
        }
    }

    @Test
    void aScheduleIsSetChangedOnlyAsItWasShownAndRemoved() {
        browser.open(stack.url() + "/bill-cycles?group=" + group.group());
        browser.clickLink("Give it one");
        browser.pickDay("[name=from]", "2040-01-02");
        browser.type("[name=length]", "4");
        browser.select("[name=unit]", "Weeks");
        browser.click("#save");
        browser.awaitText("#schedules", "every 4 weeks from 2 Jan 2040", "2 Jan 2040 – 29 Jan 2040");

        browser.click("[aria-label='Change the schedule of " + group.group() + "']");
        browser.type("[name=length]", "2");
        api.put(schedule, "{\"from\": \"2040-01-09\", \"weeks\": 4}").expect(200);
        browser.click("#save");
        browser.awaitText("#notice", "Somebody changed this meanwhile");

        browser.reload();
        browser.awaitValue("[name=from]", "2040-01-09");
        browser.click("#remove");
        browser.confirm();
        browser.awaitText("h1", "Billing");
        api.get(schedule).expect(404);
    }

    private void grantDiscounts() {
        JsonNode order = api.decide(order(
                client,
                percent("INTERNET", "LOYALTY", "10", "2019-04-01", null),
                amount("TV", "WELCOME", "6.00", "EUR", "2019-04-16", "2019-07-15"),
                amount("TV", "SORRY", "20.00", "EUR", "2019-04-20", null).put("per", "ONCE"),
                amount("INTERNET", "GOODWILL", "14.00", "EUR", "2019-05-01", null)
                        .put("per", "UNTIL_USED"),
                amount("TV", "SPARE", "7.00", "EUR", "2019-06-01", null).put("per", "UNTIL_USED")));
        assertThat(order.get("state").asText()).as("%s", order).isEqualTo("VALIDATED");
    }

    private void bill() {
        grantDiscounts();
        group.cycle("2019-04-01", "2019-04-30");
        group.cycle("2019-05-01", "2019-05-31");
        api.request("POST", Api.CHARGES)
                .bytes("text/csv", CHARGES.formatted(client).getBytes(StandardCharsets.UTF_8))
                .send()
                .expect(200);
    }
}
