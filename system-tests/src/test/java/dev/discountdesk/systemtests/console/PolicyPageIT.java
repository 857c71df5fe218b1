package dev.discountdesk.systemtests.console;

import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Response;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Its rules are on a type that no other test uses. */
@Tag("full")
class PolicyPageIT {

    private static final String POLICY = "/api/v1/discount-policy";

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final Fixtures group = new Fixtures(api);
    private final String type = group.group();

    @AfterEach
    void allowEverythingAgain() {
        api.put(POLICY, "{}").expect(200);
    }

    @Test
    void savedUnchangedItIsTheSamePolicyAndItsHistoryHasEachLimit() {
        Response before = api.put(POLICY, """
                {"types": [{"code": "%s", "offer": {"percent": "10"}, "approvalAbove": {"amounts": []},
                  "max": {"amounts": [{"amount": "5.00", "currency": "EUR"}, {"amount": "9.00", "currency": "GBP", "per": "ONCE"}]},
                  "maxClients": 1, "excludes": ["B", "C"]}]}""".formatted(type)).expect(200);

        for (String form : List.of("/policy/type?code=" + type, "/policy/rules")) {
            browser.open(stack.url() + form);
            browser.click("#save");
            browser.awaitText(
                    ".history li", "Added " + type, "approval above: zero", "maximum: 5.00 EUR · 9.00 GBP once");
            assertThat(api.get(POLICY).json()).isEqualTo(before.json());
        }

        browser.click("[aria-label='Change " + type + "']");
        browser.click("[name='approvalAbove.noAmount']");
        browser.click("#save");
        browser.awaitText(".history li", type + ", approval above: zero (any value exceeds it) → none");
    }

    @Test
    void aCampaignIsSetUpAndShowsItsPlacesAndItsCost() {
        browser.open(stack.url() + "/policy/type");
        browser.type("[name=code]", type);
        browser.pickDay("[name=soldUntil]", "2090-12-31");
        browser.type("[name=maxClients]", "3");
        browser.type("[name=excludes]", "staff");
        browser.click("[name=oncePerClient]");
        browser.click("#save");
        browser.awaitText(
                "#campaigns",
                "sold until 31 Dec 2090",
                "once for each client",
                "not with STAFF",
                "0 of 3",
                "nothing yet");

        String client = group.client("Early Ltd");
        api.decide(order(client, percent("TV", type, "25", "2040-01-01", null)));
        group.cycle("2040-01-01", "2040-01-31");
        api.post(Api.CHARGES, """
                {"charges": [{"id": "1", "clientId": "%s", "service": "TV", "amount": "50.00", "currency": "EUR",
                  "from": "2040-01-01", "to": "2040-01-31"}]}""".formatted(client)).expect(200);
        browser.reload();

        browser.awaitText("#campaigns", "1 of 3");
        browser.clickLink("12.50 EUR");
        browser.awaitText("#lines", client, "37.50");
    }
}
