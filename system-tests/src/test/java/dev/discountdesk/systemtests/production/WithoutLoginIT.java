package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Api;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Login can be off in the local profile alone, and that is out of reach of other machines and other sites. */
@Tag("full")
class WithoutLoginIT {

    @ParameterizedTest
    @FieldSource("dev.discountdesk.systemtests.production.Production#APPLICATIONS")
    void refusesToStartWithoutAnIssuer(String application) {
        Production production = Production.shared();
        Map<String, String> variables = production.environmentOf(application);
        variables.remove("DISCOUNT_DESK_OIDC_ISSUER");
        variables.put("QUARKUS_HTTP_PORT", Integer.toString(StackOptions.freePort()));

        Child started = production.launch(application + "-without-issuer", application, variables);

        assertThat(started.awaitExit()).isNotZero();
        assertThat(started.log()).contains("DISCOUNT_DESK_OIDC_ISSUER").doesNotContain("Listening on");
    }

    /** 127.0.0.2 stands for any other address, and would expose nothing if the guard failed. */
    @Test
    void theLocalProfileRefusesToListenElsewhere() {
        Production production = Production.shared();
        Map<String, String> variables = production.environmentOf(Stack.VALIDATION_SERVICE);
        variables.remove("DISCOUNT_DESK_OIDC_ISSUER");
        variables.put("QUARKUS_PROFILE", "local");
        variables.put("QUARKUS_HTTP_HOST", "127.0.0.2");
        variables.put("QUARKUS_HTTP_PORT", Integer.toString(StackOptions.freePort()));

        Child started = production.launch("local-elsewhere", Stack.VALIDATION_SERVICE, variables);

        assertThat(started.awaitExit()).isNotZero();
        assertThat(started.log()).contains("listens on loopback only").doesNotContain("Listening on");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void everyProcessOfTheLocalStackListensOnLoopbackOnly() throws IOException {
        Stack stack = Stack.shared();
        List<Long> pids = new ArrayList<>(List.of(stack.launcher().pid()));
        stack.processes().forEach(process -> pids.add(process.pid()));

        for (long pid : pids) {
            assertThat(Listeners.of(pid))
                    .as("where process %d of %s listens", pid, stack.processes())
                    .isNotEmpty()
                    .allMatch(InetAddress::isLoopbackAddress);
        }
    }

    @ParameterizedTest
    @FieldSource("dev.discountdesk.systemtests.production.Production#APPLICATIONS")
    void aLocalProcessRefusesAForeignHostOrOrigin(String application) {
        assertRefusesForeigners(URI.create(Stack.shared().process(application).url()), "/q/health/live");
    }

    @ParameterizedTest
    @ValueSource(strings = {Api.CLIENTS, Api.CYCLES, Api.ORDERS, "/"})
    void theFrontDoorRefusesAForeignHostOrOrigin(String path) {
        assertRefusesForeigners(Stack.shared().url(), path);
    }

    private static void assertRefusesForeigners(URI url, String path) {
        BiFunction<String, String, Integer> status = (header, value) ->
                new Api(url).request("GET", path).header(header, value).send().status();

        assertThat(url.getHost()).isEqualTo("127.0.0.1");
        assertThat(status.apply("Host", "localhost:" + url.getPort())).isEqualTo(200);
        assertThat(status.apply("Origin", "http://127.0.0.1:" + url.getPort())).isEqualTo(200);
        assertThat(List.of("elsewhere.example", "localhost.elsewhere.example:" + url.getPort()))
                .allSatisfy(host -> assertThat(status.apply("Host", host)).isIn(403, 421));
        assertThat(List.of("http://elsewhere.example", "null"))
                .allSatisfy(origin -> assertThat(status.apply("Origin", origin)).isEqualTo(403));
    }
}
