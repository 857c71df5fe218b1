package dev.discountdesk.systemtests.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Queries;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Route;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A session of the console across two replicas, at an issuer that has no logout of its own. */
@Tag("full")
class SessionsIT {
    private static final String PAGE = "/client-form";

    private static VendorIssuer issuer;
    private static LoginReplica clients;
    private static LoginReplica console;
    /** Its rule for paths lets everybody in, as a flaw in that rule would. */
    private static LoginReplica other;

    private final CookieJar browser = new CookieJar();

    @BeforeAll
    static void start() {
        issuer = new VendorIssuer(Vendor.AUTH0);
        clients = new LoginReplica(Stack.CLIENT_SERVICE, issuer, Map.of());
        console = new LoginReplica(Stack.CONSOLE, issuer, clients.asClientService());
        Map<String, String> flawed = new HashMap<>(clients.asClientService());
        flawed.put("QUARKUS_HTTP_AUTH_PERMISSION_PAGES_POLICY", "permit");
        other = new LoginReplica(Stack.CONSOLE, issuer, flawed);
        List.of(clients, console, other).forEach(replica -> replica.await("started"));
    }

    @AfterAll
    static void stop() {
        List.of(clients, console, other).forEach(LoginReplica::close);
        issuer.close();
    }

    @Test
    void noCookieOfASessionWorksOnAnyReplicaAfterSigningOut() {
        signIn(browser);
        CookieJar stolen = browser.copy();
        CookieJar slowTab = browser.copy();
        slowTab.get(other.url.resolve(PAGE)).expect(200);
        assertThat(slowTab.value("q_session")).as("the refreshed cookie").isNotEqualTo(browser.value("q_session"));
        saveClient(stolen.copy(), Api.uniqueId()).expect(204);

        assertThat(browser.open(console.url.resolve("/sign-out")).text()).contains("You are signed out");

        for (LoginReplica replica : List.of(console, other)) {
            assertSentToTheIssuer(stolen.copy().get(replica.url.resolve(PAGE)));
            assertSentToTheIssuer(slowTab.copy().get(replica.url.resolve(PAGE)));
        }
        String client = Api.uniqueId();
        saveClient(stolen.copy(), client).expect(499);
        Stack.shared().api().get(Api.CLIENTS + "/" + client).expect(404);
        signIn(slowTab);
    }

    @Test
    void aSessionWhoseAccessTokenHasExpiredIsEndedToo() {
        int idTokenSeconds = issuer.idTokenSeconds;
        int accessTokenSeconds = issuer.accessTokenSeconds;
        try {
            issuer.idTokenSeconds = 3600;
            issuer.accessTokenSeconds = -600;
            browser.open(console.url.resolve(PAGE));
        } finally {
            issuer.idTokenSeconds = idTokenSeconds;
            issuer.accessTokenSeconds = accessTokenSeconds;
        }
        String count = "select count(*) from ended_session";
        long before = Queries.number(Stack.shared(), "clients", count);

        assertThat(browser.open(console.url.resolve("/sign-out")).text()).contains("You are signed out");

        assertThat(Queries.number(Stack.shared(), "clients", count)).isEqualTo(before + 1);
    }

    @Test
    void strangersDoNotEachCostACallToTheIssuer() {
        int before = issuer.keyRequests.get();

        for (int visit = 0; visit < 30; visit++) {
            assertSentToTheIssuer(new CookieJar().get(console.url.resolve(PAGE)));
        }

        assertThat(issuer.keyRequests.get() - before).isLessThan(10);
    }

    @Test
    void theUsersOtherSessionsGoOn() {
        CookieJar phone = new CookieJar();
        signIn(phone);
        signIn(browser);

        browser.open(console.url.resolve("/sign-out")).expect(200);

        phone.get(console.url.resolve(PAGE)).expect(200);
    }

    @Test
    void everyPageNeedsAUserEvenWhereThePathsRuleFails() {
        assertThat(Route.of(Stack.CONSOLE))
                .filteredOn(page -> !RolesIT.PUBLIC_PAGES.contains(page.path()))
                .isNotEmpty()
                .allSatisfy(page -> assertThat(page.probe(other.api()).status())
                        .as("%s", page)
                        .isEqualTo(302));
        other.api().get("/signed-out").expect(200);
    }

    @Test
    void anIssuerThatIsDownIsNamedAndTheSessionOutlastsIt() {
        URI page = console.url.resolve(PAGE);
        signIn(browser);
        int usual = issuer.idTokenSeconds;
        try {
            issuer.idTokenSeconds = 3;
            browser.get(page).expect(200);
            issuer.state = VendorIssuer.State.DOWN;

            Response down = await().atMost(Duration.ofMinutes(1))
                    .until(() -> browser.get(page), answer -> answer.status() != 200);

            assertThat(down.expect(503).text()).contains("The sign-in service is not answering");
            assertThat(down.header("Console-Issuer-Down")).isEqualTo("true");
            new CookieJar().get(page).expect(503);
            browser.get(console.url.resolve("/assets/base.css")).expect(200);
        } finally {
            issuer.idTokenSeconds = usual;
            issuer.state = VendorIssuer.State.UP;
        }
        browser.get(page).expect(200);
    }

    private static void signIn(CookieJar jar) {
        assertThat(jar.open(console.url.resolve(PAGE)).expect(200).text()).contains(VendorIssuer.USER);
    }

    private static Response saveClient(CookieJar jar, String id) {
        Request form = other.api()
                .request("POST", PAGE)
                .header("X-CSRF-TOKEN", jar.value("csrf-token"))
                .header("X-Requested-With", "JavaScript")
                .bytes("application/x-www-form-urlencoded", ("id=" + id + "&name=Any&currency=EUR").getBytes(UTF_8));
        return jar.send(form);
    }

    private static void assertSentToTheIssuer(Response answer) {
        assertThat(answer.expect(302).header("Location")).startsWith(issuer.root() + "/authorize?");
    }
}
