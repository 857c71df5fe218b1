package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.systemtests.console.FlakyLink.Fault;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("full")
class ServiceUnavailableIT {

    @RegisterExtension
    static Browser browser = new Browser();

    private static FlakyLink link;
    private static ConsoleReplica console;

    private final Api api = Stack.shared().api();
    private final String client = api.newClient();
    private final String from = Stack.shared().claimYear() + "-03-01";
    private final OrderFormPage form = new OrderFormPage(browser);

    @BeforeAll
    static void startAConsoleBehindAFlakyLink() {
        link = new FlakyLink(Stack.shared().api());
        console = new ConsoleReplica("flaky", Map.of("DISCOUNT_DESK_API_URL", link.url()));
    }

    @AfterEach
    void mendTheLink() {
        link.mend();
    }

    @AfterAll
    static void stop() {
        console.close();
        link.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"DROPS_THE_REQUEST", "LOSES_THE_ANSWER"})
    void theFormKeepsWhatWasTypedAndSendingItAgainMakesOneOrder(Fault fault) {
        form.open(console.url(), client);
        link.fail(Api.ORDERS, fault);
        form.fill(0, "TV", "WELCOME", "7.5", from, "");
        browser.awaitText("#outlook", "cannot be checked just now");

        form.submit();
        browser.awaitText("#notice", "The order service is not answering");
        assertThat(browser.property(field(0, "value"), "value")).isEqualTo("7.5");

        link.mend();
        form.submitAndAwait("Validated");
        assertThat(api.all(Api.ORDERS + "?clientId=" + client)).hasSize(1);
    }

    @Test
    void theServiceThatIsDownIsNamedAndNotTheOneThatWasCalled() {
        browser.open(console.url() + "/offer?id=" + client);
        form.fill(0, "TV", "WELCOME", "7.5", from, "");
        link.fail(Api.ORDERS, Fault.MISSES_BILLING);

        browser.click("#preview-offer");

        browser.awaitText("#notice", "The billing service is not answering", "What you typed is still here");
        assertThat(browser.property(field(0, "value"), "value")).isEqualTo("7.5");
    }

    @Test
    void aLateVerdictAppearsWithoutAReload() {
        String id = api.submit(order(client, percent("TV", "LOYALTY", "10", from, null)));
        link.fail(Api.ORDERS, Fault.HOLDS_BACK_A_VERDICT);
        browser.open(console.url() + "/orders/" + id);
        browser.awaitText("h1 .state", "Waiting");
        browser.run("window.notReloaded = true");

        link.fail(Api.ORDERS, Fault.DROPS_THE_REQUEST);
        browser.awaitText("#notice", "The order service is not answering");
        link.mend();

        browser.awaitText("h1 .state", "Validated");
        assertThat(browser.find("#notice").isDisplayed()).isFalse();
        assertThat(browser.run("return window.notReloaded")).isEqualTo(true);
    }

    @Test
    void theProgressBarOfAnImportMovesByItself() {
        String file = "client,service,type,from,percent\n%1$s,TV,A,%2$s,10\n".formatted(client, from);
        String id = api.request("POST", Api.ORDERS + "/import")
                .bytes("text/csv", file.getBytes(StandardCharsets.UTF_8))
                .send()
                .expect(202)
                .at("/id");
        link.fail(Api.ORDERS, Fault.HOLDS_BACK_A_VERDICT);
        browser.open(console.url() + "/imports/" + id);
        browser.awaitText("#decided", "0 of 1 order decided");
        assertThat(browser.property("progress", "position")).isEqualTo("0");

        link.mend();

        browser.awaitText("#decided", "1 of 1 order decided");
        assertThat(browser.property("progress", "position")).isEqualTo("1");
    }

    @Test
    void aClientsPageShowsItsDiscountsWhileBillingIsUnavailable() {
        api.decide(order(client, percent("TV", "LOYALTY", "10", from, null)));
        link.fail(Api.CYCLES, Fault.DROPS_THE_REQUEST);

        browser.open(console.url() + "/clients/" + client);

        browser.awaitText(".callout.warning", "Bill cycles are not shown", "billing service is not answering");
        browser.awaitText("#discounts", "LOYALTY");
    }

    @Test
    void aPageThatNeedsTheServiceSaysThatItIsUnavailable() {
        link.fail(Api.CYCLES, Fault.DROPS_THE_REQUEST);

        assertThat(new Api(console.url()).get("/bill-cycles").expect(503).text())
                .contains("The billing service is not answering");
    }

    @Test
    void aDownloadThatBreaksOffDoesNotPassForAWholeFile() {
        String file = "/clients/" + client + "/discounts.csv";
        new Api(console.url()).get(file).expect(200);

        link.fail(Api.DISCOUNTS, Fault.BREAKS_OFF_A_CSV);

        assertThatThrownBy(() -> new Api(console.url()).get(file)).hasRootCauseInstanceOf(IOException.class);
    }
}
