package dev.discountdesk.systemtests.console;

import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@Tag("full")
class BillCyclesPageIT {

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Fixtures group = new Fixtures(api);
    private final String client = group.client("Billed Ltd");

    @TempDir
    Path folder;

    @Test
    void aGroupsNextCycleIsCheckedRecordedAndVoided() {
        String next = "15 Feb 2040 – 14 Mar 2040";
        group.cycle("2040-01-15", "2040-02-14");
        api.post(
                        Api.ORDERS + "?submit=false",
                        order(client, percent("TV", "A", "10", "2040-03-10", null))
                                .put("reference", "OPEN-1"))
                .expect(201);
        browser.open(stack.url() + "/bill-cycles?group=" + group.group());

        browser.click("#review");
        browser.awaitText("#confirmation", "This freezes 29 days, " + next, "1 open order", "OPEN-1 for Billed Ltd");
        browser.pickDay("[name=from]", "2040-02-14");
        browser.click("#review");
        browser.awaitText("#confirmation", "It overlaps the cycle 15 Jan 2040 – 14 Feb 2040");
        browser.pickDay("[name=from]", "2040-03-01");
        browser.click("#review");
        browser.awaitText("#confirmation", "no cycle covers 15 Feb 2040 – 29 Feb 2040", "Its length is unusual");
        assertThat(api.all(Api.CYCLES + "?group=" + group.group())).hasSize(1);

        browser.pickDay("[name=from]", "2040-02-15");
        browser.click("#review");
        browser.click("#record");
        String file = browser.property("[aria-label='Statement and cost of " + next + "']", "href") + "/statement.csv";
        browser.click("button[aria-label='Void " + next + "']");
        browser.type(":popover-open [name=reason]", "Wrong <b>tariff</b>", Keys.ENTER);

        browser.awaitText("#cycles", "Wrong <b>tariff</b>");
        assertThat(api.get(file).expect(409).text()).contains("not locked");
    }

    @Test
    void aCyclesPageShowsItsStatementAndWhatItsDiscountsCost() throws IOException {
        api.decide(order(
                client,
                percent("TV", "LOYALTY", "10", "2040-01-01", null),
                percent("INTERNET", "WELCOME", "50", "2040-06-16", null)));
        browser.open(stack.url() + "/bill-cycles/" + group.cycle("2040-06-01", "2040-06-30"));

        browser.awaitText("#statement", "Billed Ltd", "16 Jun 2040 – 30 Jun 2040");
        Response statement = api.get(browser.property("#csv", "href")).expect(200);
        assertThat(statement.header("Content-Disposition")).contains("statement-2040-06-01");
        assertThat(statement.text()).contains(client, "2040-06-16");
        assertThat(api.get(browser.property("#workbook", "href")).expect(200).text())
                .startsWith("PK");

        browser.chooseFile(
                "#charges-file",
                Files.writeString(
                        folder.resolve("charges.csv"),
                        "client,service,amount,currency\n%1$s,TV,30.00,EUR\n%1$s,INTERNET,40.00,EUR\n"
                                .formatted(client)));
        browser.click("#price");
        browser.awaitTexts(".cost caption b", "13.00 EUR");
        browser.awaitTexts(".cost tbody :is(th, .number)", "WELCOME", "10.00", "LOYALTY", "3.00");

        assertThat(browser.download("#priced-csv", folder.resolve("downloads"))).contains(client, "27.00", "30.00");
    }

    @Test
    void aClientMovesToAnotherGroupFromItsFirstUnbilledDayAndKeepsItsOwnCycles() {
        Fixtures other = new Fixtures(api);
        group.cycle("2040-01-01", "2040-01-31");
        other.cycle("2039-11-15", "2039-12-14");
        browser.open(stack.url() + "/clients/" + client);
        browser.click("#move");
        browser.type("[name=billGroup]", other.group());
        browser.pickDay("[name=billedFrom]", "2040-01-20");
        browser.click("#moving .primary");
        browser.awaitText("#notice", "2040");

        browser.pickDay("[name=billedFrom]", "2040-02-01");
        browser.click("#moving .primary");
        browser.awaitText("#bill-groups", "until 31 Jan 2040", other.group(), "from 1 Feb 2040");

        other.cycle("2040-01-15", "2040-02-14");
        browser.open(stack.url() + "/clients/" + client + "?month=2039-10");
        browser.awaitTexts(".band title", "Bill cycle 1 Jan 2040 – 31 Jan 2040", "Bill cycle 1 Feb 2040 – 14 Feb 2040");
    }

    @Test
    void aFourWeeklyGroupIsOfferedFourWeeksAndTheListHasThemAtOnce() {
        group.cycle("2040-03-05", "2040-04-01");
        browser.open(stack.url() + "/bill-cycles?group=" + group.group());

        browser.click("#review");
        browser.awaitText("#confirmation", "This freezes 28 days, 2 Apr 2040 – 29 Apr 2040");
        assertThat(browser.texts("#confirmation .warning")).noneMatch(warning -> warning.contains("No client"));
        browser.click("#record");

        browser.awaitTexts("#cycles .state", "Locked", "Locked");
        browser.awaitValue("[name=to]", "2040-05-27");
    }

    @Test
    void aCycleForAGroupWithoutClientsWarnsFirst() {
        browser.open(stack.url() + "/bill-cycles?group=" + group.group() + "X");

        browser.click("#review");

        browser.awaitText("#confirmation", "No client is in " + group.group() + "X");
    }
}
