package dev.discountdesk.systemtests.console;

import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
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
}
