package dev.discountdesk.systemtests.specs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.production.Production;
import dev.discountdesk.systemtests.specs.DocumentedApi.Operation;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Request;
import dev.discountdesk.testing.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The one document of the public API, and the types in which each of its routes answers. */
@Tag("full")
class PublicApiIT {
    private static final String JSON = "application/json";
    private static final String CSV = "text/csv";
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final List<String> TYPES = List.of(JSON, CSV, XLSX, "text/plain", "text/html", "application/xml");
    private static final List<String> SERVICES =
            List.of(Stack.CLIENT_SERVICE, Stack.BILLING_SERVICE, Stack.ORDER_SERVICE, "notification-service");

    private final Production production = Production.shared();
    private final JsonNode document = production
            .api(Stack.CONSOLE)
            .get("/api/v1/openapi.json")
            .expect(200)
            .json();

    @Test
    void aStrangerGetsEveryPublicRouteAndTheWebhooksAndNothingInternal() {
        assertThat(DocumentedApi.operationsOf(document))
                .map(Operation::id)
                .doesNotHaveDuplicates()
                .hasSameElementsAs(SERVICES.stream()
                        .flatMap(PublicApiIT::publicOperationsOf)
                        .map(Operation::id)
                        .toList());
        assertThat(document.get("webhooks").toString())
                .contains("OrderValidated", "DiscountGranted", "BillCycleLocked");
        assertThat(document.toString()).doesNotContain("/internal");
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(target -> document.at(target.substring(1)).isObject());
    }

    @Test
    void everyListComesAsJsonCsvAndXlsx() {
        Document whole = new Document(OpenApiSources.SHARED, document);

        assertThat(DocumentedApi.operationsOf(document))
                .filteredOn(operation -> operation.method().equals("GET")
                        && whole.resolve(operation.definition().at("/responses/200/content/application~1json/schema"))
                                .at("/properties/items/type")
                                .asText()
                                .equals("array")
                        && !operation.id().equals("getOrder"))
                .isNotEmpty()
                .allSatisfy(list -> assertThat(typesOf(list)).as("%s", list).contains(JSON, CSV, XLSX));
    }

    @Test
    void everyRouteAnswersInTheTypeAskedForOrRefusesIt() {
        Map<String, String> stored = storeOneOfEach();
        SoftAssertions softly = new SoftAssertions();
        for (String service : SERVICES) {
            Api api = production
                    .api(service)
                    .as(production.token("integrator", "order-clerk", "approver", "client-admin", "billing-admin"));
            publicOperationsOf(service)
                    .filter(operation -> !typesOf(operation).isEmpty())
                    .forEach(operation -> TYPES.forEach(type -> check(
                            softly,
                            operation,
                            type,
                            harmless(api, operation, stored)
                                    .header("Accept", type)
                                    .send())));
        }
        softly.assertAll();
    }

    private static void check(SoftAssertions softly, Operation operation, String type, Response answer) {
        String what = operation + " as " + type;
        if (!typesOf(operation).contains(type)) {
            softly.assertThat(answer.status()).as(what).isEqualTo(406);
        } else if (answer.status() / 100 != 2) {
            softly.assertThat(answer.status()).as("%s: %s", what, answer).isIn(400, 404);
        } else {
            softly.assertThat(answer.header("Content-Type")).as(what).startsWith(type);
            softly.assertThat(answer.text())
                    .as(what)
                    .containsPattern(
                            type.equals(JSON) ? "^\\{" : type.equals(XLSX) ? "^PK" : "^\uFEFF?[\\w ]+,[\\w ,]+\r\n");
        }
    }

    /** A read is of something that exists. A write is of something that does not, or has a broken body. */
    private static Request harmless(Api api, Operation operation, Map<String, String> stored) {
        String collection = operation.path().replaceFirst("/\\{.*", "");
        String unknown = UUID.randomUUID().toString();
        String id = operation.method().equals("GET") ? stored.getOrDefault(collection, unknown) : unknown;
        Request request = api.request(operation.method(), operation.path().replaceAll("\\{\\w+}", id));
        operation
                .definition()
                .at("/requestBody/content")
                .propertyStream()
                .limit(1)
                .forEach(media -> request.bytes(media.getKey(), "{".getBytes(UTF_8)));
        return request;
    }

    /** By the path of its collection. */
    private Map<String, String> storeOneOfEach() {
        int year = production.claimYear();
        String client = production.staff(Stack.CLIENT_SERVICE).newClient();
        Api orders = production.staff(Stack.ORDER_SERVICE);
        JsonNode order = orders.decide(
                Orders.order(client, Orders.percent("TV", "LOYALTY", "5", year + "-01-01", year + "-01-31")));
        String file =
                "client,service,type,percent,from,to\n%s,TV,WELCOME,5,%d-03-01,%2$d-03-31\n".formatted(client, year);
        String imported = orders.request("POST", Api.ORDERS + "/import")
                .bytes(CSV, file.getBytes(UTF_8))
                .send()
                .expect(202)
                .at("/id");
        orders.request("GET", Api.ORDERS + "/imports/" + imported)
                .preferWait(30)
                .send()
                .expect(200);
        JsonNode cycle = production.staff(Stack.BILLING_SERVICE).recordCycle(year + "-01-01", year + "-01-31");
        return Map.of(
                Api.CLIENTS,
                client,
                Api.ORDERS,
                order.get("id").asText(),
                Api.ORDERS + "/imports",
                imported,
                Api.CYCLES,
                cycle.get("id").asText());
    }

    private static Stream<Operation> publicOperationsOf(String service) {
        return new DocumentedApi(service)
                .operations().stream().filter(operation -> !operation.path().startsWith("/internal/"));
    }

    private static List<String> typesOf(Operation operation) {
        return operation
                .definition()
                .get("responses")
                .propertyStream()
                .filter(response -> response.getKey().startsWith("2"))
                .flatMap(response -> response.getValue().has("$ref")
                        ? Stream.of(JSON)
                        : response.getValue().path("content").propertyStream().map(Map.Entry::getKey))
                .toList();
    }
}
