package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.imports.SampleFiles;
import dev.discountdesk.systemtests.production.Yaml;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The sample that a new user first sees. It leaves a picture of every page in {@code target/screenshots}. */
@Tag("full")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DemoIT {

    private static Stack stack;

    private final Browser browser = new Browser();

    @TempDir
    Path folder;

    @BeforeAll
    static void startWithTheSample() {
        stack = Stack.named("demo").demo().start();
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Test
    @Order(1)
    void theSampleHasBilledMonthsAndOrdersOfEveryOutcome() {
        List<JsonNode> orders = stack.api().all(Api.ORDERS);

        assertThat(stack.api().all(Api.CLIENTS)).hasSize(18);
        assertThat(countByState(stack.api().all(Api.CYCLES))).isEqualTo(Map.of("LOCKED", 10L, "VOID", 1L));
        assertThat(countByState(orders)).isEqualTo(Map.of("VALIDATED", 25L, "INVALID", 6L, "DRAFT", 1L));
        assertThat(orders)
                .flatExtracting(order -> order.path("violations").findValuesAsText("code"))
                .containsOnly(
                        "OVERLAPS_BILL_CYCLE",
                        "OVERLAPS_DISCOUNT",
                        "SERVICE_DISABLED",
                        "CURRENCY_MISMATCH",
                        "FREE_OF_CHARGE",
                        "APPROVAL_REQUIRED");
        assertThat(stack.api().all("/api/v1/bill-groups"))
                .extracting(group -> group.get("group").asText())
                .containsExactly("DEFAULT", "MONTHLY-15", "YEARLY");
    }

    @Test
    @Order(1)
    void theSampleHasABilledQuarterAndACampaignThatIsNearlySoldOut() {
        assertThat(stack.api().all("/api/v1/charges/totals?by=month&clientId=STAFF-0417"))
                .extracting(month -> month.get("discount").asText())
                .containsExactly("7.89", "7.89", "7.89");
        assertThat(stack.api().all("/api/v1/credits?clientId=BRUMAIRE"))
                .extracting(credit -> credit.get("unused").asText())
                .containsExactly("26.50");
        assertThat(stack.api().all("/api/v1/discount-policy/usage"))
                .filteredOn(usage -> usage.get("type").asText().equals("FIBRE-LAUNCH"))
                .extracting(usage -> usage.get("clients").asInt())
                .containsExactly(2);
    }

    @ParameterizedTest
    @Order(2)
    @CsvSource({"light, 1200, light", "dark, 1200, dark", "narrow, 360, light"})
    @ExtendWith(Browser.class)
    void everyPageFitsTheScreenInItsColours(String name, int width, String scheme) throws IOException {
        Screen screen = new Screen(browser, name, scheme, new SoftAssertions());
        browser.useScreen(width, 700, scheme);
        for (String page : List.of(
                "search",
                "discounts",
                "approvals",
                "policy",
                "policy/type?code=WELCOME",
                "offer?id=WISLA&id=OLIVAR",
                "cost",
                "lines?type=VOLUME",
                "credits",
                "clients/BRUMAIRE/bills",
                "billing/schedule?group=DEFAULT")) {
            browser.open(stack.url() + "/" + page);
            browser.awaitRest();
            screen.softly()
                    .assertThat(browser.texts("main > .empty"))
                    .as("the error on %s", page)
                    .isEmpty();
            screen.check(page.replaceFirst("\\?.*", "").replace('/', '-'));
        }
        checkOrdering(screen);
        checkFiles(screen);
        screen.softly().assertAll();
    }

    private void checkOrdering(Screen screen) {
        browser.open(stack.url());
        screen.check("home");
        browser.click("#refusals li a");
        browser.awaitText("h1 .state", "Refused");
        screen.check("order");

        browser.open(stack.url() + "/clients/NORDLICHT");
        browser.awaitText(".today", "Today");
        screen.check("client");
        browser.click("#erase");
        screen.check("client-erase");
        browser.press(Keys.ESCAPE);

        browser.click("[aria-label='Replace VOLUME on MOBILE']");
        YearMonth month = YearMonth.now();
        browser.type(field(0, "value"), "15");
        browser.pickDay(field(0, "from"), month.plusMonths(2).atDay(1).toString());
        OrderFormPage form = new OrderFormPage(browser);
        form.addItem();
        form.fill(
                1,
                "VOICE",
                "RETENTION",
                "5",
                month.minusMonths(2).atDay(15).toString(),
                month.plusMonths(4).atEndOfMonth().toString());
        browser.awaitText(".suggestion", "Use 1 ");
        screen.check("order-form");

        browser.open(stack.url() + "/client-form?id=HARBOURSIDE");
        screen.check("client-form");
    }

    private void checkFiles(Screen screen) throws IOException {
        browser.open(stack.url() + "/bill-cycles");
        browser.click("#review");
        browser.awaitText("#confirmation", "This freezes", "This period is not over yet");
        screen.check("bill-cycles");

        browser.clickLink("Statement and cost");
        browser.chooseFile("#charges-file", Files.writeString(folder.resolve("charges.csv"), """
                client,service,amount,currency
                NORDLICHT,INTERNET,890.00,EUR
                NORDLICHT,MOBILE,2160.00,EUR
                NORDLICHT,VOICE,240.00,EUR
                BELVEDERE,TV,1920.00,EUR
                LUMEN-LEARN,INTERNET,420.00,EUR
                KESTREL,MOBILE,840.00,GBP
                HARBOURSIDE,INTERNET,65.00,GBP
                """));
        browser.click("#price");
        browser.awaitTexts(".cost caption b", "873.00 EUR", "78.00 GBP");
        screen.check("bill-cycle");
        browser.open(stack.url() + "/billing");
        browser.chooseFile("#charges-file", Files.writeString(folder.resolve("to-record.csv"), """
                id,client,service,amount,currency,from,to
                EXTRA-1,NORDLICHT,INTERNET,890.00,EUR,%1$s,%2$s
                EXTRA-2,NORDLICHT,MOBILE,2160.00,EUR,%1$s,%2$s
                EXTRA-3,NORDLICHT,FAX,9.00,EUR,%1$s,%2$s
                """.formatted(
                        YearMonth.now().minusMonths(1).atDay(1),
                        YearMonth.now().minusMonths(1).atEndOfMonth())));
        browser.click("#preview-charges");
        browser.awaitText("#charges-outcome", "2 charges would be recorded", "Refused: 1");
        screen.check("billing");
        browser.open(stack.url() + "/imports");
        browser.chooseFile("#orders-file", Checkout.resolve("samples/orders-to-correct.csv"));
        browser.click("#preview-orders");
        browser.awaitText("#orders-outcome", "1 would be validated and 3 refused");
        screen.check("imports");
    }

    @Test
    @Order(3)
    void theApiPagesFirstExampleIsValidated() {
        JsonNode document = Yaml.documents(stack.api()
                        .get("/api-docs/discount-order-service.yaml")
                        .expect(200)
                        .text())
                .get(0);
        JsonNode first = document.at(
                        "/paths/~1api~1v1~1discount-orders/post/requestBody/content/application~1json/examples")
                .elements()
                .next();

        JsonNode order = stack.api()
                .decide(document.at(first.get("$ref").asText().substring(1)).get("value"));

        assertThat(order.get("state").asText()).as("%s", order).isEqualTo("VALIDATED");
        assertThat(stack.api().get("/").text()).contains("href=\"/api-docs/\"");
    }

    @Test
    @Order(3)
    void theSampleFilesAreImportedOnTopOfIt() {
        SampleFiles.assertTheyImportAsDocumented(stack.api());
    }

    @Test
    @Order(4)
    @ExtendWith(Browser.class)
    void aWorkbookIsImportedThroughTheConsole() {
        browser.open(stack.url() + "/imports");
        browser.chooseFile("#orders-file", Checkout.resolve("samples/orders.xlsx"));
        browser.click("#preview-orders");
        browser.click("#import-orders");

        browser.awaitText("#decided", "3 of 3 orders decided");
        browser.photograph(Browser.SCREENSHOTS.resolve("import-progress.png"));
    }

    @Test
    @Order(5)
    @ExtendWith(Browser.class)
    void theFormSaysThatTheOrderServiceHasDiedAndKeepsWhatWasTyped() {
        browser.open(stack.url() + "/order-form?clientId=OLIVAR&service=MOBILE&type=LOYALTY");
        browser.type(field(0, "value"), "7.5");
        OrderFormPage form = new OrderFormPage(browser);
        form.awaitPassing();

        stack.killAndHold(Stack.ORDER_SERVICE);
        form.submit();

        browser.awaitText("#notice", "The order service is not answering");
        assertThat(browser.property(field(0, "value"), "value")).isEqualTo("7.5");
        browser.photograph(Browser.SCREENSHOTS.resolve("service-unavailable.png"));
    }

    private static Map<String, Long> countByState(List<JsonNode> resources) {
        return resources.stream()
                .collect(Collectors.groupingBy(resource -> resource.get("state").asText(), Collectors.counting()));
    }
}
