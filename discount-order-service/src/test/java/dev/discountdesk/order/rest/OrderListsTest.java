package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static dev.discountdesk.testing.Orders.amount;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jwt.JwtClaims;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class OrderListsTest extends DecidingTest {

    private final JsonNode large = order(client, percent("TV", "LOYALTY", "90", "2027-01-01", null));
    private final String ofClient = "?clientId=" + client;

    @Test
    void theFileOfOrdersHasARowForEachItemWithWhoOrderedAndWhoApproved() {
        JsonNode twoItems = order(
                        client,
                        percent("TV", "LOYALTY", "90", "2027-01-01", null),
                        amount("INTERNET", "WELCOME", "5.00", "EUR", "2027-02-01", "2027-03-31"))
                .put("reason", "=1+1");
        String path = decide(
                ORDERS + "/"
                        + as("ann", "order-clerk")
                                .post(ORDERS, twoItems)
                                .expect(202)
                                .at("/id"),
                LARGE);
        post(as("bea", "approver"), path + "/approve").expect(202);
        decide(path);

        assertThat(columns(
                        ORDERS + ofClient,
                        "state",
                        "orderedBy",
                        "approvedBy",
                        "service",
                        "percent",
                        "amount",
                        "to",
                        "reason"))
                .containsExactly(
                        "VALIDATED|ann|bea|TV|90|||'=1+1", "VALIDATED|ann|bea|INTERNET||5.00|2027-03-31|'=1+1");
        assertThat(Stream.of("/orderedBy", "/submittedBy").map(api().get(path)::at))
                .containsExactly("ann", "bea");
        assertThat(columns(path + "/history", "event", "subject", "violations", "service"))
                .contains(
                        "CREATED|id-of-ann||TV",
                        "INVALIDATED||APPROVAL_REQUIRED|",
                        "APPROVED|id-of-bea|APPROVAL_REQUIRED|INTERNET");
    }

    @Test
    void aFileHoldsEveryPage() {
        Response anImport =
                upload("client,service,type,percent,from\n" + (client + ",TV,LOYALTY,5,2027-01-01\n").repeat(1001));

        assertThat(columns(ORDERS + ofClient + "&limit=1", "orderId"))
                .hasSize(1001)
                .doesNotHaveDuplicates();
        assertThat(columns(ORDERS + "/imports", "id", "orders"))
                .contains(anImport.expect(202).at("/id") + "|1001");
    }

    @Test
    void everyListIsAWorkbookToo() {
        String id = api().submit(order(client, percent("TV", "LOYALTY", "9", "2027-01-01", null))
                .put("confirmTo", "ann@partner.example"));
        String confirmations = "/confirmations?submissions=" + id + ":1";

        assertThat(columns(ORDERS + confirmations, "confirmTo", "percent")).containsExactly("ann@partner.example|9");
        assertThat(List.of(ofClient, "/" + id + "/history", "/imports", confirmations))
                .allSatisfy(list -> {
                    Response workbook = api().request("GET", ORDERS + list)
                            .header("Accept", ListDownload.WORKBOOK_TYPE)
                            .send()
                            .expect(200);
                    assertThat(workbook.header("Content-Type")).isEqualTo(ListDownload.WORKBOOK_TYPE);
                    assertThat(workbook.text()).startsWith("PK");
                });
    }

    @Test
    void anAuthorIsKnownBySubjectAndNotByName() {
        String path = decide(
                ORDERS + "/"
                        + as("ann", "order-clerk")
                                .post(ORDERS, large)
                                .expect(202)
                                .at("/id"),
                LARGE);
        JwtClaims namesake = issuer.claims("ann", "approver");
        namesake.setSubject("another-ann");

        assertThat(as("ann", "approver").get(ORDERS + ofClient).at("/items/0/callerIsAuthor"))
                .isEqualTo("true");
        assertThat(anonymous().as(issuer.sign(namesake)).get(path).at("/callerIsAuthor"))
                .isEqualTo("false");
    }

    @Test
    void aReferenceIsFoundInAnyCase() {
        for (String reference : List.of("Köln-7%", "KÖLN-7%", "köln-7", "Köln-7%b", "Kiel-7%")) {
            api().post(
                            ORDERS + "?submit=false",
                            order(client, large.at("/items/0")).put("reference", reference))
                    .expect(201);
        }

        assertThat(api().all(ORDERS + ofClient + "&referenceIgnoringCase=k%C3%B6LN-7%25"))
                .map(found -> found.get("reference").asText())
                .containsExactly("KÖLN-7%", "Köln-7%");
        assertThat(count("&referenceIgnoringCase=K")).isZero();
        assertThat(count("&reference=K%C3%96LN-7%25")).isOne();
    }

    @Test
    void eachKindOfWorkIsCounted() {
        api().post(ORDERS + "?submit=false", large).expect(201);
        api().submit(large);
        decided(large, LARGE);
        String approved = decided(large, LARGE);
        post(as("bea", "approver"), approved + "/approve").expect(202);
        decide(approved, OVERLAP);

        assertThat(count("")).isEqualTo(4);
        assertThat(Stream.of(
                                "&state=DRAFT&awaitingVerdict=false",
                                "&awaitingVerdict=true",
                                "&awaitingApproval=true",
                                "&approved=true&state=INVALID",
                                "&approved=false&state=INVALID")
                        .map(this::count))
                .containsOnly(1);
        assertThat(Problems.faults(api().get(ORDERS + "/count?client=A"))).containsExactly("UNKNOWN_PARAMETER client");
    }

    @Test
    void aRefusedOrderIsCorrectedByALaterOneThatGrantsAllItsTracks() {
        JsonNode internet = percent("INTERNET", "LOYALTY", "5", "2027-01-01", null);
        String mended = decided(large, OVERLAP);
        decided(order(client, large.at("/items/0"), internet), OVERLAP);
        decided(order(client, percent("TV", "LOYALTY", "10", "2027-02-01", null)));
        decided(large, OVERLAP);

        assertThat(api().all(ORDERS + ofClient + "&corrected=true"))
                .map(found -> found.at("/links/self/href").asText())
                .containsExactly(mended);
        assertThat(count("&state=INVALID&corrected=false")).isEqualTo(2);
    }

    private int count(String filter) {
        return api().get(ORDERS + "/count" + ofClient + filter)
                .expect(200)
                .json()
                .get("count")
                .asInt();
    }

    /** No cell of these tests has a comma. */
    private List<String> columns(String list, String... names) {
        List<List<String>> rows = api().request("GET", list)
                .header("Accept", "text/csv")
                .send()
                .expect(200)
                .text()
                .replace("\uFEFF", "")
                .replace("\"", "")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        assertThat(rows).allSatisfy(row -> assertThat(row).hasSameSizeAs(rows.get(0)));
        return rows.stream()
                .skip(1)
                .map(row -> Stream.of(names)
                        .map(name -> row.get(rows.get(0).indexOf(name)))
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
