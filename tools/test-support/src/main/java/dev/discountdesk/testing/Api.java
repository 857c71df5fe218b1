package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A caller of the product at one base URL. Safe to share between threads. */
public final class Api {
    public static final String CLIENTS = "/api/v1/clients";
    public static final String DISCOUNTS = "/api/v1/discounts";
    public static final String CYCLES = "/api/v1/bill-cycles";
    public static final String CHARGES = "/api/v1/charges";
    public static final String CREDITS = "/api/v1/credits";
    public static final String ORDERS = "/api/v1/discount-orders";

    private final Function<String, URI> baseOfPath;
    private final @Nullable String token;

    public Api(URI base) {
        this(path -> base);
    }

    /** Calls several servers, as a front door would. */
    public Api(Function<String, URI> baseOfPath) {
        this(baseOfPath, null);
    }

    private Api(Function<String, URI> baseOfPath, @Nullable String token) {
        this.baseOfPath = baseOfPath;
        this.token = token;
    }

    /** The same caller with a bearer token. */
    public Api as(String bearerToken) {
        return new Api(baseOfPath, bearerToken);
    }

    /** Takes an encoded path with its query, or a whole URL. */
    public Request request(String method, String path) {
        Request request = new Request(method, URI.create(path.startsWith("/") ? baseOfPath.apply(path) + path : path));
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    public Response get(String path) {
        return request("GET", path).send();
    }

    public Response post(String path, Object json) {
        return request("POST", path).json(json).send();
    }

    public Response put(String path, Object json) {
        return request("PUT", path).json(json).send();
    }

    public Response delete(String path) {
        return request("DELETE", path).send();
    }

    /** Every item of a list, page after page. */
    public List<JsonNode> all(String path) {
        String firstPage = path + (path.contains("?") ? "&" : "?") + "limit=1000";
        JsonNode page = get(firstPage).expect(200).json();
        List<JsonNode> items = new ArrayList<>(Json.list(page.get("items")));
        while (page.hasNonNull("next")) {
            page = get(firstPage + "&after=" + encode(page.get("next").asText()))
                    .expect(200)
                    .json();
            items.addAll(Json.list(page.get("items")));
        }
        return items;
    }

    /** Creates a client in EUR with the services INTERNET and TV, and returns its id, which no other test has. */
    public String newClient() {
        return createClient(uniqueId(), "EUR", "INTERNET", "TV");
    }

    public String createClient(String id, String currency, String... services) {
        put(CLIENTS + "/" + id, profile(id, currency, services)).expect(201);
        return id;
    }

    /** The body with which {@link #createClient} creates it. */
    public static ObjectNode profile(String id, String currency, String... services) {
        ObjectNode client = Json.object().put("name", "Client " + id).put("currency", currency);
        ArrayNode codes = client.putArray("services");
        Stream.of(services).forEach(code -> codes.addObject().put("code", code));
        return client;
    }

    /** Submits an order and returns its id without waiting for the verdict. */
    public String submit(Object order) {
        return post(ORDERS, order).expect(202).at("/id");
    }

    /** Submits an order and returns it with its verdict. */
    public JsonNode decide(Object order) {
        JsonNode answer = request("POST", ORDERS)
                .preferWait(30)
                .json(order)
                .send()
                .expect(201, 202)
                .json();
        return isDecided(answer) ? answer : awaitVerdict(answer.get("id").asText());
    }

    public JsonNode awaitVerdict(String orderId) {
        return await("the verdict of order " + orderId)
                .atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .until(
                        () -> request("GET", ORDERS + "/" + orderId)
                                .preferWait(10)
                                .send()
                                .expect(200)
                                .json(),
                        Api::isDecided);
    }

    /** Records a bill cycle and returns it LOCKED. Use days that no other test has. */
    public JsonNode recordCycle(Object from, Object to) {
        ObjectNode period = Json.object().put("from", from.toString()).put("to", to.toString());
        return await("a locked cycle " + period)
                .atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .until(() -> post(CYCLES, period).expect(200, 201, 202), answer -> answer.status() != 202)
                .json();
    }

    public List<JsonNode> discountsOf(String clientId) {
        return all(DISCOUNTS + "?clientId=" + clientId);
    }

    public static boolean isDecided(JsonNode order) {
        return !order.get("state").asText().equals("DRAFT");
    }

    public static String uniqueId() {
        return "C-" + Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    }

    public static String encode(String value) {
        return URLEncoder.encode(value, UTF_8);
    }
}
