package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Response;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real Prometheus scrapes {@code ./start} under load and a fault, and every query that is shipped finds data. */
@Tag("slow")
class PrometheusIT {
    private static final String FOLDER = "deploy/observability/";
    private static final Duration DEADLINE = Duration.ofMinutes(1);

    /** An alert's threshold takes minutes or hours to pass. The rules' own tests cover it. */
    private static final Pattern THRESHOLD = Pattern.compile(" >=? [\\d.]+");

    private static HttpServer failingReceiver;
    private static Stack stack;

    private final Api api = stack.api();
    private final URI url = URI.create("http://127.0.0.1:" + StackOptions.freePort());
    private final Set<String> withoutData = new TreeSet<>();

    @BeforeAll
    static void startAStackWhoseWebhookFails() throws IOException {
        Tools.require("prometheus");
        failingReceiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        failingReceiver.createContext("/", call -> {
            try (call) {
                call.sendResponseHeaders(500, -1);
            }
        });
        failingReceiver.start();
        stack = Stack.named("prometheus")
                .flag(
                        "--webhook",
                        "http://127.0.0.1:" + failingReceiver.getAddress().getPort() + "/")
                .env(
                        "DISCOUNT_DESK_WEBHOOK_SECRET",
                        "whsec_" + Base64.getEncoder().encodeToString(new byte[32]))
                .start();
    }

    @AfterAll
    static void stop() {
        if (stack != null) {
            stack.close();
        }
        if (failingReceiver != null) {
            failingReceiver.stop(0);
        }
    }

    @Test
    void everyQueryOfTheDashboardAndOfTheServicesAlertsReturnsData(@TempDir Path folder) throws IOException {
        Yaml.read(FOLDER + "dashboard.json")
                .findValuesAsText("expr")
                .forEach(query -> withoutData.add(query.replace("$__rate_interval", "1m")));
        Yaml.read(FOLDER + "alerts.yaml")
                .at("/groups/0")
                .findValuesAsText("expr")
                .forEach(query -> withoutData.add(THRESHOLD.matcher(query).replaceAll(" >= 0")));
        assertThat(withoutData).hasSizeGreaterThan(20);
        String client = api.newClient();

        Child prometheus = startPrometheus(folder);
        try {
            prometheus.awaitOk(url.resolve("/-/ready"));
            api.decide(discount(client));
            causeEachFault(client);

            await().atMost(DEADLINE).pollInterval(Duration.ofMillis(500)).untilAsserted(() -> {
                api.decide(discount(client));
                withoutData.removeIf(this::returnsData);
                assertThat(withoutData).isEmpty();
            });
            assertThat(new Api(url).get("/api/v1/rules").json().findValuesAsText("health"))
                    .isNotEmpty()
                    .doesNotContain("err");
        } finally {
            prometheus.kill();
        }
    }

    /** With the validators frozen an order waits, and takes the verdict that this test makes up for it. */
    private void causeEachFault(String client) {
        List<StackProcess> frozen = stack.processes(Stack.VALIDATION_SERVICE);
        frozen.forEach(StackProcess::freeze);
        try {
            CompletableFuture<Response> preview = api.request("POST", Api.ORDERS + "/preview")
                    .json(discount(client))
                    .sendAsync();
            api.submit(discount(client));
            refuseAsUndecidable(
                    stack.topics().awaitEvents(Topics.SUBMITTED, client, 2).get(1), client);
            await().atMost(DEADLINE).until(() -> returnsData("up{service=\"validation-service\"} == 0"));
            withoutData.removeIf(this::returnsData);
            preview.join().expect(503);
        } finally {
            frozen.forEach(StackProcess::thaw);
        }
    }

    private void refuseAsUndecidable(Event submission, String client) {
        Event earlier = stack.topics().awaitEvents(Topics.VERDICTS, client, 1).get(0);
        ObjectNode verdict = earlier.data().deepCopy();
        Stream.of("orderId", "submissionId")
                .forEach(field -> verdict.set(field, submission.data().get(field)));
        ((ObjectNode) verdict.at("/violations/0")).put("code", "CANNOT_BE_DECIDED");
        stack.topics()
                .send(
                        Topics.VERDICTS,
                        earlier.withHeader("ce_id", UUID.randomUUID().toString())
                                .withData(verdict));
    }

    /** For a service that the client lacks, so that every verdict is a refusal and nothing is granted. */
    private static ObjectNode discount(String client) {
        return Orders.order(client, Orders.percent("FAX", "LOYALTY", "10", "2027-03-01", "2027-03-31"));
    }

    private boolean returnsData(String query) {
        return new Api(url)
                .get("/api/v1/query?query=" + Api.encode(query))
                .expect(200)
                .json()
                .at("/data/result")
                .valueStream()
                .anyMatch(series -> !series.at("/value/1").asText().equals("NaN"));
    }

    /** The shipped job and rules, with the stack's processes in place of pods. */
    private Child startPrometheus(Path folder) throws IOException {
        ObjectNode job = (ObjectNode) Yaml.read(FOLDER + "prometheus.yaml").at("/scrape_configs/0");
        job.put("scrape_interval", "1s").remove(List.of("kubernetes_sd_configs", "relabel_configs"));
        ArrayNode targets = job.putArray("static_configs");
        for (StackProcess process : stack.processes()) {
            if (process.url().startsWith("http")) {
                ObjectNode target = targets.addObject();
                target.putArray("targets").add(URI.create(process.url()).getAuthority());
                target.putObject("labels").put("service", process.name());
            }
        }
        ObjectNode settings = Json.object();
        settings.putObject("global").put("evaluation_interval", "1s");
        settings.putArray("rule_files")
                .add(Checkout.resolve(FOLDER + "alerts.yaml").toString());
        settings.putArray("scrape_configs").add(job);
        return new Child(
                "prometheus",
                new ProcessBuilder(
                        "prometheus",
                        "--config.file=" + Files.writeString(folder.resolve("prometheus.yaml"), settings.toString()),
                        "--storage.tsdb.path=" + folder.resolve("data"),
                        "--web.listen-address=" + url.getAuthority()));
    }
}
