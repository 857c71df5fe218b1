package dev.discountdesk.systemtests.console;

import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

@Tag("full")
class ListsIT {

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Fixtures group = new Fixtures(api);
    private final String unique = group.group();

    @Test
    void aLeadSeesWhatEndsNextMonthAndWhatNeverEndsWithNamesAndReasons() {
        LocalDate last = YearMonth.now().plusMonths(1).atEndOfMonth();
        api.decide(order(group.client("Ending Ltd"), percent("TV", unique, "10", "2020-01-01", last))
                .put("reason", "Trial"));
        api.decide(order(group.client("Later Ltd"), percent("TV", unique, "10", "2020-01-01", last.plusDays(1))));
        String endless = group.client("Endless Ltd");
        api.decide(order(endless, percent("TV", unique, "10", "2020-01-01", null)));
        browser.open(stack.url() + "/discounts");
        browser.type("[name=type]", unique, Keys.ENTER);
        browser.awaitUrl(unique);

        browser.clickLink("Ending next month");
        browser.awaitTexts("#all-discounts td:first-child a", "Ending Ltd");
        browser.awaitText("#all-discounts", "Trial");

        browser.clickLink("Never ending");
        browser.awaitTexts("#all-discounts td:first-child a", "Endless Ltd");
        assertThat(api.get(browser.property("#csv", "href"))
                        .expect(200)
                        .text()
                        .lines()
                        .skip(1))
                .singleElement()
                .asString()
                .contains(endless);
    }

    @Test
    void oneSearchFindsAClientHoweverItIsTypedAndAReferenceToo() {
        String client = group.client("Hôtel Wisła " + unique);
        api.post(
                        Api.ORDERS + "?submit=false",
                        order(client, percent("TV", "A", "10", "2040-01-01", null))
                                .put("reference", unique))
                .expect(201);
        browser.open(stack.url());
        browser.awaitText("#drafts", "Hôtel Wisła " + unique);

        browser.type("[name=q]", unique + " WISLA hotel", Keys.ENTER);
        browser.awaitTexts(".choosable b", "Hôtel Wisła " + unique);
        assertThat(api.get(browser.property("[href*='clients.csv']", "href"))
                        .expect(200)
                        .text())
                .contains(client);

        browser.type("[name=q]", unique.toLowerCase(Locale.ROOT));
        browser.awaitText("#referenced", unique, "10% A on TV");
    }

    @Test
    void aSearchOverlooksPunctuationAndTheCaseOfAReference() {
        String client = group.client("O’Brien & Sons " + unique);
        api.post(
                        Api.ORDERS + "?submit=false",
                        order(client, percent("TV", "A", "10", "2040-01-01", null))
                                .put("reference", "Ticket-" + unique))
                .expect(201);
        browser.open(stack.url() + "/search");

        browser.type("[name=q]", "O'Brien, (" + unique + ")");
        browser.awaitTexts(".choosable b", "O’Brien & Sons " + unique);
        browser.type("[name=q]", "tICKET-" + unique.toLowerCase(Locale.ROOT));
        browser.awaitText("#referenced", "Ticket-" + unique);
        browser.type("[name=reference]", "TICKET-" + unique);
        browser.awaitTexts("#orders td:first-child a", "Ticket-" + unique);
    }

    @Test
    void clientsStaySelectedAcrossPagesSearchesAndAReload() {
        IntStream.range(0, 16).forEach(number -> group.client("Shop " + number));
        String other = group.client("Elsewhere");
        browser.open(stack.url() + "/search?q=shop&billGroup=" + unique);

        String first = browser.property(".choosable input", "value");
        browser.click(".choosable input");
        browser.clickLink("More clients");
        browser.awaitUrl("clientsAfter");
        browser.awaitRest();
        String last = browser.property(".choosable input", "value");
        browser.click(".choosable input");
        browser.type("[name=q]", "elsewhere");
        browser.click("[aria-label='Select Elsewhere']");
        browser.reload();
        browser.awaitText("#offer", "the 3 selected");
        browser.click("#offer");

        browser.awaitValue("[name=clients]", String.join("\n", first, last, other));
    }

    @Test
    void theHomePageCountsWhatIsLeftToDoAndDropsARefusalThatWasCorrected() {
        String client = group.client("Mistaken Ltd");
        int before = refusalsOnTheHomePage();
        for (int number = 0; number < 7; number++) {
            api.decide(order(client, amount("TV", "T" + number, "5.00", "GBP", "2040-01-01", null)));
        }
        assertThat(refusalsOnTheHomePage()).isEqualTo(before + 7);

        api.decide(order(client, amount("TV", "T6", "5.00", "EUR", "2040-01-01", null)));

        assertThat(refusalsOnTheHomePage()).isEqualTo(before + 6);
        assertThat(browser.find("#refusals").getText()).contains("T5 on TV").doesNotContain("T6 on TV");
        browser.clickLink("All refused orders");
        browser.awaitText("[aria-labelledby=orders-title] .filters", "Only refusals that nobody has dealt with");
        assertThat(browser.find("#orders").getText()).contains("T0 on TV").doesNotContain("T6 on TV");
    }

    @Test
    void theHomePageHasWhatEndsSoonestFirstAndWhatLastMonthCost() {
        LocalDate today = LocalDate.now();
        YearMonth lastMonth = YearMonth.from(today).minusMonths(1);
        String client = Api.uniqueId();
        api.put(Api.CLIENTS + "/" + client, Api.profile(client, "ISK", "TV").put("billGroup", unique))
                .expect(201);
        api.decide(order(
                client,
                percent("TV", "A-LATE", "10", lastMonth.atDay(1), today.plusDays(20)),
                percent("TV", "B-SOON", "10", today, today)));
        group.cycle(lastMonth.atDay(1), lastMonth.atEndOfMonth());
        api.post(Api.CHARGES, """
                {"charges": [{"id": "1", "clientId": "%s", "service": "TV", "amount": "5000", "currency": "ISK",
                  "from": "%2$s", "to": "%2$s"}]}""".formatted(client, lastMonth.atDay(1))).expect(200);

        browser.open(stack.url());

        // Other tests' discounts may end today as well, and come before this one.
        browser.awaitText("#ending", "B-SOON");
        assertThat(browser.find("#ending")
                        .getText()
                        .split("B-SOON", -1)[0]
                        .lines()
                        .filter(line -> line.contains("until") && !line.contains("until used")))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line)
                        .endsWith(DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US)
                                .format(today)));
        browser.awaitTexts("#last-month [href$=ISK] > *", "500 ISK", "gross 5,000 · net 4,500");
        browser.click("#last-month [href$=ISK]");
        browser.awaitTexts("#by-type tbody :is(th, .taken)", "A-LATE", "500");
    }

    private int refusalsOnTheHomePage() {
        browser.open(stack.url());
        return Integer.parseInt(browser.find("#refusals .count").getText().replace(",", ""));
    }
}
