package dev.discountdesk.localstack.frontdoor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.localstack.Ports;
import dev.discountdesk.localstack.Service;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real listener before stand-ins for the services, called over plain sockets so that nothing tidies the requests. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FrontDoorTest {
    private final Vertx vertx = Vertx.vertx();
    private final Proxies proxies = new Proxies();
    private final Map<Service, Upstream> upstreams = new ConcurrentHashMap<>();
    private int port;

    @BeforeAll
    void open() throws Exception {
        port = proxies.listen(0, new FrontDoor(upstreams::get));
    }

    @BeforeEach
    void letEveryServiceSayWhatItWasAsked() {
        for (Service service : Service.values()) {
            serve(
                    service,
                    replica(
                            true,
                            request -> request.response()
                                    .end(service.id() + " got " + request.uri() + " for "
                                            + request.getHeader("Host"))));
        }
    }

    @AfterAll
    void close() {
        proxies.close();
        vertx.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/clients/A.1?q=a%20b, client-service",
        "/api/v1/discounts, client-service",
        "/api/v1/bill-cycles/7/void, billing-service",
        "/api/v1/bill-schedules/DEFAULT, billing-service",
        "/api/v1/charges/totals?by=month, billing-service",
        "/api/v1/credits, billing-service",
        "/api/v1/discount-orders/imports/7, discount-order-service",
        "/api/v1/deliveries/7/retry, notification-service",
        "/, console",
        "/queue, console"
    })
    void sendsEachPathToItsOwnerWithTheCallersHost(String uri, String owner) {
        assertThat(get(uri)).startsWith("HTTP/1.1 200").endsWith(owner + " got " + uri + " for localhost:7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/q",
                "/q/health",
                "//q/health",
                "/%71/metrics",
                "/q;x/health",
                "/./q/health",
                "/internal/fence",
                "/INTERNAL/fence",
                "/api/v1/clients/../../../internal/fence",
                "/api/v1/clients/%2e%2e/%2E%2E/.%2e/q/health",
                "/api/v1/clients/..%2f..%2f..%2fq/health",
                "/api/v1/clients/..;/..;/..;/q",
                "/api/v1/clientsx",
                "/api/v2/clients"
            })
    void forwardsNoSpellingOfAPrivateOrUnknownPath(String uri) {
        assertThat(get(uri)).startsWith("HTTP/1.1 404").contains("application/problem+json", "\"NOT_FOUND\"");
    }

    @Test
    void answersAnUnreadableRequestWithAProblem() {
        assertThat(get("/api/v1/clients/%zz")).startsWith("HTTP/1.1 400").contains("MALFORMED_REQUEST");
        assertThat(get("/clients?q=%zz")).startsWith("HTTP/1.1 400").contains("MALFORMED_REQUEST");
        assertThat(get("/" + "a".repeat(4200))).contains(" 414 ", "URI_TOO_LONG", "4096");
    }

    @Test
    void refusesAForeignHostOrOrigin() {
        assertThat(call("GET / HTTP/1.1\r\nHost: localhost.shop.example\r\n", ""))
                .contains(" 403 ", "FOREIGN_HOST");
        assertThat(get("/", "Origin: http://shop.example")).contains(" 403 ", "FOREIGN_ORIGIN");
        assertThat(get("/", "Origin: http://localhost:8")).contains(" 403 ", "FOREIGN_ORIGIN");
        assertThat(get("/", "Origin: null")).contains(" 403 ", "FOREIGN_ORIGIN");
        assertThat(get("/", "Origin: http://127.0.0.1:7")).contains("console got");
    }

    @Test
    void servesTheApiDescriptions() {
        assertThat(get("/api-docs/")).contains("text/html", "SwaggerUIBundle");
        assertThat(get("/api-docs/billing-service.yaml")).contains("billing-service got /q/openapi");
    }

    @Test
    void carriesABodyToTheNextReplicaWhenTheFirstIsGone() throws IOException {
        serve(Service.ORDER, gone(), replica(true, request -> request.body().onSuccess(request.response()::end)));

        assertThat(List.of(post("first"), post("again")))
                .satisfiesExactly(
                        answer -> assertThat(answer).endsWith("first"),
                        answer -> assertThat(answer).endsWith("again"));
    }

    @Test
    void sendsNothingToAReplicaThatIsNotReadyWhileAnotherIs() {
        serve(
                Service.ORDER,
                replica(false, request -> request.response().end("leaving")),
                replica(true, request -> request.response().end("staying")));

        assertThat(List.of(post("a"), post("b"), post("c"))).allMatch(answer -> answer.endsWith("staying"));
    }

    @Test
    void neverRepeatsAWriteThatMayHaveArrived() {
        AtomicInteger arrivals = new AtomicInteger();
        Handler<HttpServerRequest> dying = request -> {
            arrivals.incrementAndGet();
            request.connection().close();
        };
        serve(Service.ORDER, replica(true, dying), replica(true, dying));

        assertThat(post("order")).contains(" 503 ", "may have taken effect");
        assertThat(arrivals).hasValue(1);
    }

    @Test
    void repeatsAReadOnTheNextReplica() {
        serve(
                Service.CLIENT,
                replica(true, request -> request.connection().close()),
                replica(true, request -> request.response().end("alive")));

        assertThat(List.of(get("/api/v1/discounts"), get("/api/v1/discounts")))
                .allMatch(answer -> answer.endsWith("alive"));
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anEarlyRefusalReachesACallerWhoSendsItsWholeBodyFirst() throws IOException {
        serve(
                Service.ORDER,
                replica(
                        true,
                        request -> request.pause().response().setStatusCode(413).end()));
        byte[] body = new byte[32 << 20];

        try (Socket caller = connect()) {
            String head = "POST /api/v1/discount-orders HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n";
            caller.getOutputStream().write(head.formatted(body.length).getBytes(UTF_8));
            caller.getOutputStream().write(body);

            assertThat(caller.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void asksTheCallerToComeBackWhenNoReplicaAnswers() throws IOException {
        serve(Service.ORDER, gone());

        assertThat(post("order")).contains(" 503 ", "retry-after: 2", "discount-order-service is not answering");
    }

    @Test
    void saysWhichFlagsBringDeliveriesAndOffersNoDocumentOfThemWithout() throws IOException {
        assertThat(get("/api-docs/")).contains("notification-service.yaml");

        serve(Service.NOTIFICATION);

        assertThat(get("/api/v1/deliveries")).contains(" 404 ", "neither --webhook nor --smtp");
        assertThat(get("/api-docs/")).contains("billing-service.yaml").doesNotContain("notification-service.yaml");
    }

    @Test
    void breaksTheCallersConnectionWhenAnAnswerBreaksOff() {
        serve(
                Service.CLIENT,
                replica(
                        true,
                        request -> request.response()
                                .setChunked(true)
                                .write("half")
                                .onComplete(sent -> request.connection().close())));

        assertThat(get("/api/v1/discounts")).contains("half").doesNotEndWith("0\r\n\r\n");
    }

    @Test
    void hangsUpOnTheServiceWhenTheCallerHangsUp() throws IOException {
        Queue<HttpServerResponse> held = new ConcurrentLinkedQueue<>();
        serve(Service.ORDER, replica(true, request -> held.add(request.response())));

        try (Socket caller = connect()) {
            caller.getOutputStream()
                    .write("GET /api/v1/discount-orders/7 HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
            await().until(() -> !held.isEmpty());
        }

        await().until(() -> held.peek().closed());
    }

    private void serve(Service service, Upstream.Replica... replicas) {
        upstreams.put(service, new Upstream(service.id(), List.of(replicas)));
    }

    private Upstream.Replica replica(boolean ready, Handler<HttpServerRequest> handler) {
        HttpServer server = vertx.createHttpServer()
                .requestHandler(handler)
                .listen(0, Ports.HOST)
                .toCompletionStage()
                .toCompletableFuture()
                .join();
        return new Upstream.Replica(server.actualPort(), () -> ready);
    }

    /** A replica that has died since its last health check. */
    private static Upstream.Replica gone() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new Upstream.Replica(socket.getLocalPort(), () -> true);
        }
    }

    private String get(String uri, String... headers) {
        return call(
                "GET " + uri + " HTTP/1.1\r\nHost: localhost:7\r\n"
                        + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()),
                "");
    }

    private String post(String body) {
        return call(
                "POST /api/v1/discount-orders HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + body.length() + "\r\n",
                body);
    }

    private String call(String head, String body) {
        try (Socket socket = connect()) {
            socket.getOutputStream().write((head + "Connection: close\r\n\r\n" + body).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Socket connect() throws IOException {
        Socket socket = new Socket(Ports.HOST, port);
        socket.setSoTimeout(20_000);
        return socket;
    }
}
