package dev.discountdesk.validation.rest;

import static dev.discountdesk.validation.application.FakePeers.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.internal.BilledDays;
import dev.discountdesk.contracts.internal.Preview;
import dev.discountdesk.contracts.order.OrderItem;
import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.contracts.value.DiscountType;
import dev.discountdesk.contracts.value.Percent;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.contracts.value.Terms;
import dev.discountdesk.contracts.value.Track;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import dev.discountdesk.validation.application.FakePeers;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Peers.class)
class InternalResourceTest extends RouteTest {
    private final FakePeers fakes = new FakePeers();

    @BeforeEach
    void startThePeers() {
        fakes.serveOn(peers);
    }

    @Test
    void aClientsLaterOrderSeesItsEarlierOneAndNothingIsStored() {
        Response answer =
                preview(order("ACME", 1), order("GLOBEX", 1), order("ACME", 1)).expect(200);

        assertThat(answer.json().at("/violations/0")).isEmpty();
        assertThat(answer.json().at("/violations/1")).isEmpty();
        assertThat(answer.at("/violations/2/0/code")).isEqualTo("OVERLAPS_DISCOUNT");
        assertThat(fakes.storedSubmissions()).isEmpty();
    }

    @Test
    void theCombinedPercentageIsGivenOnRequest() {
        OrderItem loyalty = order("ACME", 1).items().get(0);
        OrderItem welcome = new OrderItem.Add(
                new Track(loyalty.track().service(), new DiscountType("WELCOME")),
                new Terms(Percent.parse("50")),
                loyalty.reach());
        Submission both = new Submission(
                UUID.randomUUID(), UUID.randomUUID(), 1, new ClientId("ACME"), List.of(loyalty, welcome));

        Response answer =
                post(Json.write(new Preview.Request(List.of(both), true))).expect(200);

        assertThat(answer.json().at("/combined/0").findValuesAsText("percent")).containsExactly("55", "55");
        assertThat(preview(both).json().has("combined")).isFalse();
    }

    @Test
    void theLastBilledDayIsFoundHoweverLongAgoItWas() {
        LocalDate last = LocalDate.of(2001, 2, 28);
        Api orders = as("discount-order-service", "discount-order-service");
        String request = "{\"clients\": [\"ACME\"]}";
        assertThat(orders.post("/internal/billed-days", request)
                        .expect(200)
                        .json()
                        .get("lastDays"))
                .isEmpty();
        fakes.recordCycle(new Period(LocalDate.of(2001, 1, 1), LocalDate.of(2001, 1, 31)));
        fakes.recordCycle(new Period(LocalDate.of(2001, 2, 1), last));

        Response answer = orders.post("/internal/billed-days", request).expect(200);

        assertThat(Json.read(answer.text(), BilledDays.class).lastDays())
                .containsExactly(new BilledDays.LastDay(new ClientId("ACME"), last));
        assertThat(Problems.faults(orders.post("/internal/billed-days", "{}"))).containsExactly("REQUIRED #/clients");
    }

    @Test
    void aBodyWithoutOrdersIsMalformed() {
        for (String body : List.of("{}", "{\"orders\": [null]}")) {
            assertThat(Problems.faults(post(body))).containsExactly("REQUIRED #/orders");
        }
    }

    @Test
    void anEmptyEntryAmongThePlacesIsMalformed() {
        assertThat(Problems.faults(post("{\"orders\": [], \"places\": [null]}")))
                .containsExactly("REQUIRED #/places");
    }

    @Test
    void aBodyThatCannotBeReadIsMalformed() {
        for (String body : List.of("{", "[]", "{\"orders\": 7}")) {
            Problems.expect(post(body), 400, "MALFORMED_REQUEST");
        }
    }

    @Test
    void anOutageOfAPeerIsNamed() {
        peers.reset();

        Response answer = preview(order("ACME", 1));

        Problems.expect(answer, 503, "SERVICE_UNAVAILABLE");
        assertThat(answer.at("/detail")).contains("client-service or billing-service");
    }

    private Response preview(Submission... orders) {
        return post(Json.write(new Preview.Request(List.of(orders))));
    }

    private Response post(String body) {
        return as("discount-order-service", "discount-order-service").post("/internal/previews", body);
    }
}
