package dev.discountdesk.systemtests.console;

import static dev.discountdesk.systemtests.console.OrderFormPage.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.production.Keycloak;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WindowType;

/** The code flow against a real Keycloak with the shipped realm. */
@Tag("full")
class ConsoleLoginIT {

    private static final String PASSWORD = UUID.randomUUID().toString();

    @RegisterExtension
    static Browser browser = new Browser();

    private static Keycloak keycloak;
    private static Stack stack;

    private final OrderFormPage form = new OrderFormPage(browser);

    @BeforeAll
    static void startAStackWithLogin() {
        keycloak = Keycloak.shared();
        stack = Stack.named("console-login")
                .issuer(keycloak.issuer(), keycloak.secret())
                .start();
        keycloak.allowConsoleAt(stack.url());
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Test
    void anOrderIsPlacedInTheUsersOwnNameAndAViewerCanOnlyReadIt() {
        String client = Api.uniqueId();
        String clerk = signInAt("/client-form", "client-admin", "order-clerk");
        browser.type("#name", "Signed-in Ltd");
        browser.type("#client-id", client);
        browser.type("#currency", "EUR");
        browser.type("#service-0", "TV", Keys.ENTER);
        browser.clickLink("New order");
        form.fill(0, "FAX", "LOYALTY", "10", "2027-03-01", "");
        form.submitAndAwait("Refused");
        browser.awaitText(".history", "Submitted by " + clerk);
        browser.awaitTexts("#moves > *", "Withdraw…", "Submit unchanged", "Correct");
        String order = URI.create(browser.url()).getPath();

        browser.clickLink("Sign out");
        browser.awaitText("h1", "You are signed out");

        signInAt(order, "viewer");
        browser.awaitText("h1 .state", "Refused");
        assertThat(browser.texts("#moves > *")).isEmpty();
        browser.clickLink("Signed-in Ltd");
        browser.awaitText("h1", "Signed-in Ltd");
        assertThat(browser.texts("a[href*='-form']")).isEmpty();
        browser.open(stack.url() + "/bill-cycles");
        assertThat(browser.texts("h2")).containsExactly("Bill groups", "Cycles of DEFAULT");
        browser.open(stack.url() + "/imports");
        assertThat(browser.texts("main form button")).containsExactly("Preview");
        browser.open(stack.url() + "/order-form?clientId=" + client);
        browser.awaitText("main", "It takes the role order-clerk");
    }

    @Test
    void anApproverGetsTheButtonForAnothersOrderButNotForTheirOwn() {
        String client = Api.uniqueId();
        String clerk = signInAt("/client-form", "client-admin", "billing-admin", "order-clerk", "approver");
        browser.type("#name", "Large Ltd");
        browser.type("#client-id", client);
        browser.type("#currency", "EUR");
        browser.type("#service-0", "TV", Keys.ENTER);
        browser.awaitText("h1", "Large Ltd");
        browser.open(stack.url() + "/policy");
        browser.clickLink("Add a type");
        browser.type("[name=code]", "LARGE");
        browser.type("[name='approvalAbove.percent']", "20", Keys.ENTER);
        browser.awaitText("#policy-types", "LARGE");
        form.open(stack.url(), client);
        form.fill(0, "TV", "LARGE", "30", "2040-03-01", "");
        form.submitAndAwait("Awaits approval");

        browser.open(stack.url() + "/approvals");
        browser.awaitText("#review", "somebody else has to approve it");
        assertThat(browser.texts("#approve")).isEmpty();
        browser.clickLink("Sign out");
        browser.awaitText("h1", "You are signed out");
        String approver = signInAt("/approvals", "approver");
        browser.click("#approve");

        browser.awaitText("h1 .state", "Validated");
        browser.awaitText(".history", "Approved by " + approver);
        browser.open(stack.url() + "/discounts?clientId=" + client);
        browser.awaitText("#all-discounts", "ordered by " + clerk + " · approved by " + approver);
    }

    @Test
    void aSessionBegunOnOneReplicaGoesOnAtAnother() {
        String user = signInAt("/", "viewer");
        Map<String, String> environment = Map.of(
                "DISCOUNT_DESK_API_URL", stack.url().toString(),
                "DISCOUNT_DESK_OIDC_ISSUER", keycloak.issuer(),
                "DISCOUNT_DESK_OIDC_SECRET", keycloak.secret());

        // Keycloak would refuse to return to this replica's port, so only the session's cookie can let the user in.
        try (ConsoleReplica other = new ConsoleReplica("login", environment)) {
            browser.open(other.url() + "/bill-cycles");

            browser.awaitText(".account", user);
            browser.awaitText("h1", "Bill cycles");
        }
    }

    @Test
    void aFormOutlivesItsSessionAndIsSentAfterSigningInFromAnotherTab() {
        signInAt("/order-form?clientId=ANYONE", "order-clerk");
        form.fill(0, "TV", "LOYALTY", "10", "2027-03-01", "");

        browser.awaitRest();
        WebDriver driver = browser.driver();
        driver.manage().getCookies().stream()
                .filter(cookie -> cookie.getName().startsWith("q_session"))
                .forEach(driver.manage()::deleteCookie);
        form.submit();

        browser.awaitText("#notice", "Your session has run out");
        assertThat(browser.property(field(0, "type"), "value")).isEqualTo("LOYALTY");

        String formTab = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        try {
            browser.open(stack.url());
            browser.awaitText(".account", "Sign out");
        } finally {
            driver.close();
            driver.switchTo().window(formTab);
        }
        form.submitAndAwait("Refused");
        browser.awaitText(".items", "10% LOYALTY on TV");
    }

    @Test
    void aBillerRecordsChargesThatOthersCanOnlyPreview(@TempDir Path folder) throws IOException {
        String client = Api.uniqueId();
        signInAt("/client-form", "client-admin", "billing-admin");
        browser.type("#name", "Billed Ltd");
        browser.type("#client-id", client);
        browser.type("#currency", "EUR");
        browser.type("[name=billGroup]", client);
        browser.type("#service-0", "TV", Keys.ENTER);
        browser.awaitText("#erase", "Erase");
        browser.open(stack.url() + "/billing/schedule?group=" + client);
        browser.pickDay("[name=from]", "2040-01-01");
        browser.click("#save");
        browser.awaitText("#schedules", "every month from 1 Jan 2040");
        Path file = Files.writeString(
                folder.resolve("charges.csv"),
                "id,client,service,amount,currency,from,to\n1,%s,TV,14.90,EUR,2040-01-01,2040-01-31\n"
                        .formatted(client));

        for (String role : List.of("viewer", "biller")) {
            browser.clickLink("Sign out");
            browser.awaitText("h1", "You are signed out");
            signInAt("/billing", role);
            browser.chooseFile("#charges-file", file);
            browser.click("#preview-charges");
            browser.awaitText("#charges-outcome", "1 charge would be recorded");
            assertThat(browser.texts("#record-charges")).hasSize(role.equals("biller") ? 1 : 0);
            assertThat(browser.texts("a[href*='/schedule']")).isEmpty();
        }
        browser.click("#record-charges");
        browser.awaitText("#charges-outcome", "Recorded 1 charge");

        browser.open(stack.url() + "/clients/" + client);
        browser.awaitTexts(".heading .actions > *", "Bills");
        browser.clickLink("Bills");
        browser.awaitText("#bill", "14.90");
    }

    private String signInAt(String page, String... roles) {
        String user = Api.uniqueId().toLowerCase(Locale.ROOT);
        keycloak.createUser(user, PASSWORD, roles);
        browser.open(stack.url() + page);
        browser.type("#username", user);
        browser.type("#password", PASSWORD, Keys.ENTER);
        browser.awaitText(".account", user);
        assertThat(browser.url()).isEqualTo(stack.url() + page);
        return user;
    }
}
