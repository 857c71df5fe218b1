package dev.discountdesk.order.rest;

import static dev.discountdesk.testing.Api.ORDERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ResultFilesTest extends DecidingTest {

    private static final String HEADER = "client,service,type,percent,from,reference\n";

    @Test
    void whatAwaitsApprovalIsNotOrderedASecondTime() {
        Response first = upload(HEADER + row("TV", 90, "A") + row("INTERNET", 90, "A") + row("RADOI", 5, "B"));
        String awaiting = decide(ordersOf(first).get(0), LARGE);
        String refused = decide(ordersOf(first).get(1), OVERLAP);

        Response second = upload(resultOf(first).replace("RADOI", "RADIO")).expect(202);

        assertThat(Stream.of("/orders", "/skipped", "/notices/0/code").map(second::at))
                .containsExactly("1", "2", "ALREADY_ORDERED");
        assertThat(api().get(awaiting).at("/awaitingApproval")).isEqualTo("true");
        assertThat(corrected()).containsExactly(refused);
        submitAndDecide(refused, OVERLAP);
        assertThat(corrected()).as("once it is refused anew").isEmpty();
    }

    @Test
    void norIsWhatWasApprovedSinceTheDownload() {
        Response first = upload(HEADER + row("TV", 90, "A"));
        String path = decide(ordersOf(first).get(0), LARGE);
        String result = resultOf(first);

        post(as("manager", "approver"), path + "/approve").expect(202);
        assertThat(upload(result).expect(202).at("/orders")).isEqualTo("0");
        decide(path);
        assertThat(upload(result).expect(202).at("/orders")).isEqualTo("0");
        assertThat(upload(result.replace(",90,", ",20,")).expect(202).at("/notices/0/code"))
                .isEqualTo("ORDERS_NOT_REPLACED");
    }

    @Test
    void leavingARowOutReplacesTheOrderThatAwaitedApproval() {
        Response first = upload(HEADER + row("TV", 5, "A") + row("INTERNET", 90, "A"));
        String awaiting = decide(ordersOf(first).get(0), LARGE);

        Response second = upload(resultOf(first).replaceAll(".*INTERNET.*\\R", ""));

        assertThat(api().get(ordersOf(second).get(0)).json().get("items")).hasSize(1);
        assertThat(api().get(awaiting).at("/withdrawn")).isEqualTo("true");
    }

    @Test
    void aChangedRowReplacesItsWholeOrderThatAwaitedApproval() {
        Response first = upload(HEADER + row("TV", 90, "A") + row("INTERNET", 5, "A"));
        String awaiting = decide(ordersOf(first).get(0), LARGE);

        Response second = upload(resultOf(first).replace(",90,", ",20,"));

        assertThat(api().get(ordersOf(second).get(0)).json().get("items")).hasSize(2);
        assertThat(second.at("/notices/0/code")).isEqualTo("ORDERS_WITHDRAWN");
        assertThat(api().get(second.header("Location") + "/result").header("Discount-Desk-Notices"))
                .isEqualTo("ORDERS_WITHDRAWN");
        assertThat(api().get(awaiting).at("/withdrawn")).isEqualTo("true");
        assertThat(api().get(first.header("Location")).at("/withdrawn")).isEqualTo("1");
        assertThat(upload(resultOf(first)).expect(202).at("/skipped")).isEqualTo("2");
    }

    @Test
    void aCopyOfARowForAnotherClientLeavesItsOrderWaiting() {
        Response first = upload(HEADER + row("TV", 90, "A"));
        String awaiting = decide(ordersOf(first).get(0), LARGE);
        String result = resultOf(first);

        Response second = upload(result + result.lines().toList().get(1).replace(client, Api.uniqueId()));

        assertThat(ordersOf(second)).hasSize(1);
        assertThat(api().get(awaiting).at("/awaitingApproval")).isEqualTo("true");
    }

    private String row(String service, int percent, String reference) {
        return "%s,%s,LOYALTY,%d,2027-01-01,%s\n".formatted(client, service, percent, reference);
    }

    private String resultOf(Response anImport) {
        return api().get(anImport.header("Location") + "/result").expect(200).text();
    }

    private List<String> corrected() {
        return api().all(ORDERS + "?corrected=true&clientId=" + client).stream()
                .map(found -> found.at("/links/self/href").asText())
                .toList();
    }
}
