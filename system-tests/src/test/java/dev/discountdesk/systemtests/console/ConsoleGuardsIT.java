package dev.discountdesk.systemtests.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.StubService;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What protects the console's users from other sites. None of it needs a browser to be seen. */
@Tag("full")
class ConsoleGuardsIT {
    private static final int MORE_THAN_SOCKETS_HOLD = 32 << 20;

    private final Stack stack = Stack.shared();
    private final Api console = stack.process(Stack.CONSOLE).api();
    private final String client = Api.uniqueId();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/search",
                "/discounts",
                "/offer",
                "/approvals",
                "/policy",
                "/policy/type",
                "/bill-cycles",
                "/imports",
                "/client-form",
                "/order-form",
                "/clients/nobody",
                "/no-such-page"
            })
    void everyPageAllowsOnlyTheConsolesOwnFiles(String path) {
        Response page = stack.api().get(path).expect(200, 404);

        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';", "style-src 'self';", "frame-ancestors 'none'");
        assertThat(page.text())
                .contains("Discount Desk")
                .doesNotContainPattern("<script(?![^>]* src=\"/)|<style| style=| on[a-z]+=");
    }

    @Test
    void aChangeNeedsTheTokenOfItsCookie() {
        String token = tokenFrom(console);

        createClient(console).send().expect(400);
        createClient(console).header("Cookie", "csrf-token=" + token).send().expect(400);
        createClient(console)
                .header("Cookie", "csrf-token=" + token)
                .header("X-CSRF-TOKEN", tokenFrom(console))
                .send()
                .expect(400);
        stack.api().get(Api.CLIENTS + "/" + client).expect(404);

        withToken(createClient(console), token).send().expect(204);
        stack.api().get(Api.CLIENTS + "/" + client).expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/bill-cycles/1/void", "/orders/1/submit", "/orders/1/discard", "/imports/orders"})
    void aPostWithoutABodyNeedsTheTokenToo(String path) {
        Response refusal = console.request("POST", path)
                .header("Cookie", "csrf-token=" + tokenFrom(console))
                .send();

        assertThat(refusal.expect(400).text()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site",
        "Origin, https://elsewhere.example",
        "Host, elsewhere.example"
    })
    void aChangeFromAnotherSiteIsRefusedEvenWithAToken(String header, String value) {
        withToken(createClient(console), tokenFrom(console))
                .header(header, value)
                .send()
                .expect(403);

        stack.api().get(Api.CLIENTS + "/" + client).expect(404);
    }

    @Test
    void aFormFromOneReplicaIsAcceptedByAnother() {
        try (ConsoleReplica other = new ConsoleReplica(
                "second", Map.of("DISCOUNT_DESK_API_URL", stack.url().toString()))) {
            Response saved = withToken(createClient(new Api(other.url())), tokenFrom(console))
                    .send();

            assertThat(saved.header("HX-Redirect")).isEqualTo("/clients/" + client);
        }
    }

    @Test
    void aDownloadWhoseReaderStallsIsEnded() throws IOException {
        try (StubService api = new StubService();
                ConsoleReplica other = new ConsoleReplica(
                        "stalled", Map.of("DISCOUNT_DESK_API_URL", api.url(), "DISCOUNT_DESK_WRITE_TIMEOUT", "1s"));
                Socket reader = new Socket("127.0.0.1", other.url().getPort())) {
            api.on("GET /api/v1/discounts", call -> StubService.Answer.ok("x".repeat(MORE_THAN_SOCKETS_HOLD)));

            reader.getOutputStream()
                    .write("GET /discounts/all.csv HTTP/1.1\r\nHost: localhost\r\n\r\n"
                            .getBytes(StandardCharsets.UTF_8));

            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Files.readString(Checkout.resolve("system-tests/target/console-stalled.log"))
                            .contains("A download broke off"));
            assertThat(reader.getInputStream().readAllBytes().length).isBetween(1, MORE_THAN_SOCKETS_HOLD - 1);
        }
    }

    private Request createClient(Api at) {
        byte[] form = ("id=" + client + "&name=Guarded&currency=EUR").getBytes(StandardCharsets.UTF_8);
        return at.request("POST", "/client-form").bytes("application/x-www-form-urlencoded", form);
    }

    private static Request withToken(Request request, String token) {
        return request.header("Cookie", "csrf-token=" + token).header("X-CSRF-TOKEN", token);
    }

    private static String tokenFrom(Api console) {
        return console.get("/imports").expect(200).header("Set-Cookie").replaceFirst("csrf-token=([^;]+);.*", "$1");
    }
}
