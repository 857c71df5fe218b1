package dev.discountdesk.systemtests.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Login needs nothing that OpenID Connect leaves optional. */
@Tag("full")
class BareIssuerIT {

    @RegisterExtension
    static Browser browser = new Browser();

    @ParameterizedTest(name = "the issuer offers logout: {0}")
    @ValueSource(booleans = {false, true})
    void aUserSignsInCallsTheApiInTheirOwnNameAndSignsOut(boolean offersLogout) {
        String client = Stack.shared().api().newClient();
        try (BareIssuer issuer = new BareIssuer(offersLogout);
                FlakyLink api = new FlakyLink(Stack.shared().api());
                ConsoleReplica console = new ConsoleReplica(
                        "bare-issuer",
                        Map.of(
                                "DISCOUNT_DESK_API_URL", api.url(),
                                "DISCOUNT_DESK_OIDC_ISSUER", issuer.url(),
                                "DISCOUNT_DESK_OIDC_SECRET", UUID.randomUUID().toString()))) {
            browser.open(console.url() + "/clients/" + client);
            browser.awaitText(".account", BareIssuer.SUBJECT);
            browser.awaitTexts(".heading .actions a", "Bills", "New order");
            assertThat(api.authorizations()).containsExactly("Bearer " + issuer.accessToken());

            browser.clickLink("Sign out");
            browser.awaitText("h1", "You are signed out");
            assertThat(browser.find("main").getText().contains("may still be signed in"))
                    .isEqualTo(!offersLogout);
            assertThat(issuer.signIns()).isEqualTo(1);

            browser.clickLink("Sign in again");
            browser.awaitText(".account", BareIssuer.SUBJECT);
            assertThat(issuer.signIns()).isEqualTo(2);
        }
    }
}
