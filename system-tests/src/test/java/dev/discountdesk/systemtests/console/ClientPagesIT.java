package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Response;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

@Tag("full")
class ClientPagesIT {

    private static final String HOSTILE = "\"'></textarea></title></svg><img id=planted src=x>{inject:user.name}&amp;";

    @RegisterExtension
    static Browser browser = new Browser();

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final OrderFormPage form = new OrderFormPage(browser);

    @Test
    void hostileNamesStayTextOnEveryPage() {
        String client = Api.uniqueId();
        createClient(client, HOSTILE);
        browser.awaitTexts("h1", HOSTILE);
        assertThat(browser.driver().getTitle()).startsWith(HOSTILE);
        assertShownAsText();

        browser.clickLink("Edit client");
        assertThat(browser.property("#name", "value")).isEqualTo(HOSTILE);
        assertShownAsText();

        browser.open(stack.url() + "/?q=" + Api.encode(HOSTILE));
        assertThat(browser.property("[name=q]", "value")).isEqualTo(HOSTILE);
        assertShownAsText();

        // The API takes no such code, but the timeline draws whatever is typed.
        form.open(stack.url(), client);
        String from = stack.claimYear() + "-03-01";
        form.fill(0, "TV", "X", "5", from, "");
        browser.type(field(0, "type"), HOSTILE);
        browser.awaitText("#effect", "takes 5% off TV");
        browser.awaitText(".track.change", "PLANTED");
        assertThat(browser.texts("main img")).isEmpty();
        assertShownAsText();

        browser.type(field(0, "type"), "X");
        browser.type("[name=reference]", HOSTILE);
        browser.type("[name=reason]", HOSTILE);
        browser.click("#save-draft");
        browser.awaitText("h1", "Order " + HOSTILE);
        assertShownAsText();

        browser.clickLink("Edit");
        assertThat(browser.property("[name=reason]", "value")).isEqualTo(HOSTILE);
        browser.awaitText("#client-name", HOSTILE);
        assertShownAsText();
    }

    @Test
    void anEditRenamesAClientAndDisablesAService() {
        String client = api.createClient(Api.uniqueId(), "EUR", "TV");
        browser.open(stack.url() + "/clients/" + client);
        browser.clickLink("Edit client");

        browser.type("#name", "Renamed Ltd");
        browser.click("[name='services.0.enabled']");
        browser.click("[data-then-focus=service-1]");
        browser.type("#service-1", "voice");
        browser.reload();
        browser.awaitValue("#service-1", "voice");
        browser.click("#save");

        browser.awaitTexts("h1", "Renamed Ltd");
        assertThat(api.get(Api.CLIENTS + "/" + client).json().get("services"))
                .extracting(
                        service -> service.get("code").asText(),
                        service -> service.path("enabled").asBoolean(true))
                .containsExactlyInAnyOrder(tuple("TV", false), tuple("VOICE", true));
    }

    @Test
    void aNewClientCannotTakeTheIdOfAnother() {
        String client = api.newClient();

        createClient(client, "Newcomer Ltd");

        browser.awaitText("#id-remarks", "Another client has this id");
        assertThat(browser.property("#name", "value")).isEqualTo("Newcomer Ltd");
        assertThat(api.get(Api.CLIENTS + "/" + client).at("/name")).isEqualTo("Client " + client);
    }

    @Test
    void aClientWithoutDiscountsIsDeleted() {
        String client = api.newClient();

        browser.open(stack.url() + "/clients/" + client);
        browser.click("#delete");
        browser.confirm();

        await().until(() -> !browser.url().contains("/clients/"));
        api.get(Api.CLIENTS + "/" + client).expect(404);
    }

    @Test
    void theAddressForTheVerdictIsCheckedBesideItsFieldAndStored() {
        String client = api.createClient(Api.uniqueId(), "EUR", "TV");
        form.open(stack.url(), client);
        form.fill(0, "TV", "LOYALTY", "10", stack.claimYear() + "-03-01", "");

        browser.type("[name=confirmTo]", "sales at example.com");
        browser.awaitText("#confirmTo-remarks", "address");
        browser.type("[name=confirmTo]", "sales@example.com");
        form.awaitPassing();
        form.submitAndAwait("Validated");

        assertThat(api.get(Api.ORDERS + "?clientId=" + client).at("/items/0/confirmTo"))
                .isEqualTo("sales@example.com");
    }

    @Test
    void noActionGoesThroughOnAClientThatHasChangedSinceItWasShown() {
        String client = api.createClient(Api.uniqueId(), "EUR", "TV");
        browser.open(stack.url() + "/clients/" + client);
        Response changed = api.put(
                        Api.CLIENTS + "/" + client,
                        Api.profile(client, "EUR", "TV").put("name", "Renamed Ltd"))
                .expect(200);

        for (String button : List.of("#delete", "[aria-label='Remove TV']")) {
            browser.click(button);
            browser.confirm();
            awaitRefusalAsStale();
        }
        browser.click("#move");
        browser.type("[name=billGroup]", "ELSEWHERE", Keys.ENTER);
        awaitRefusalAsStale();
        browser.press(Keys.ESCAPE);
        erase();
        awaitRefusalAsStale();
        assertThat(api.get(Api.CLIENTS + "/" + client).json()).isEqualTo(changed.json());

        browser.open(stack.url() + "/client-form?id=" + client);
        api.put(Api.CLIENTS + "/" + client, Api.profile(client, "EUR", "TV", "VOICE"))
                .expect(200);
        browser.click("#save");
        awaitRefusalAsStale();
    }

    @Test
    void aServiceIsRemovedOnlyIfItHasNoDiscount() {
        String client = api.createClient(Api.uniqueId(), "EUR", "TV", "INTRENET");
        api.decide(order(client, percent("TV", "LOYALTY", "10", stack.claimYear() + "-03-01", null)));
        browser.open(stack.url() + "/clients/" + client);
        assertThat(browser.texts("[aria-label='Remove TV']")).isEmpty();

        browser.click("[aria-label='Remove INTRENET']");
        browser.confirm();

        browser.awaitTexts("#service-list b", "TV");
    }

    @Test
    void anErasedClientKeepsItsDiscountsWhichCanOnlyBeEnded() {
        String client = new Fixtures(api).client("Jane Roe");
        api.decide(order(client, percent("TV", "LOYALTY", "10", "2040-03-01", null))
                .put("reference", "Call from Jane"));
        browser.open(stack.url() + "/clients/" + client);

        erase();

        browser.awaitText("#erasure", "Every service has finished");
        browser.reload();
        browser.awaitTexts("h1", "Erased");
        assertThat(browser.driver().getPageSource()).doesNotContain("Jane");
        browser.awaitTexts(".heading .actions > *", "Bills");
        browser.awaitTexts("#discounts .links a", "End", "Its order");
    }

    private void erase() {
        browser.click("#erase");
        browser.click("#understood");
        browser.click("#erasing .danger");
    }

    private void awaitRefusalAsStale() {
        browser.awaitText("#notice", "Somebody changed this meanwhile");
        browser.run("document.getElementById('notice').hidePopover()");
    }

    private void createClient(String id, String name) {
        browser.open(stack.url() + "/client-form");
        browser.type("#name", name);
        browser.type("#client-id", id);
        browser.type("#currency", "EUR");
        browser.type("#service-0", "TV");
        browser.type("[name='services.0.name']", name);
        browser.click("#save");
    }

    private void assertShownAsText() {
        assertThat(browser.driver().getPageSource()).contains("planted");
        assertThat(browser.texts("#planted")).isEmpty();
    }
}
