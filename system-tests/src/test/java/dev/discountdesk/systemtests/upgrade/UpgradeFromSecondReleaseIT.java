package dev.discountdesk.systemtests.upgrade;

import static dev.discountdesk.systemtests.upgrade.SettledData.GLOBEX;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Response;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Also goes on with what came with 1.1.0: see {@link GroupsAndApprovals} and {@link Webhook}. */
@Tag("full")
class UpgradeFromSecondReleaseIT extends UpgradeCases {
    UpgradeFromSecondReleaseIT() {
        super(Release.V1_1_0);
    }

    @Order(10)
    @Test
    void thePolicyAndTheGroupsCyclesStillRefuse() {
        assertThat(codesOf(api.decide(order(GLOBEX, percent("TV", "RETENTION", "61", "2035-01-01", "2035-01-31")))))
                .contains("EXCEEDS_LIMIT");
        assertThat(codesOf(api.decide(order(GLOBEX, percent("TV", "NEW", "5", "2027-01-31", "2027-02-10")))))
                .containsExactly("OVERLAPS_BILL_CYCLE");
        assertThat(codesOf(api.decide(order(GLOBEX, percent("TV", "NEW", "5", "2027-02-01", "2027-02-10")))))
                .as("it has left that group by then")
                .isEmpty();
    }

    @Order(11)
    @Test
    void aWaitingOrderCanBeApprovedAndADeclinedOneCannot() {
        String waiting = idOf(GroupsAndApprovals.AWAITING);

        post(waiting + "/approve").expect(202);

        assertThat(stateOf(waiting)).isEqualTo("VALIDATED");
        post(idOf(GroupsAndApprovals.DECLINED) + "/approve").expect(409);
    }

    @Order(12)
    @Test
    void aReversalThatTheReleaseDraftedUndoesItsOrder() {
        String mistake = idOf(GroupsAndApprovals.UNSUBMITTED_REVERSAL_OF);
        String reversal =
                api.get(Api.ORDERS + "?state=DRAFT&clientId=" + GLOBEX).at("/items/0/id");

        post(reversal + "/submit").expect(202);

        assertThat(stateOf(reversal)).isEqualTo("VALIDATED");
        assertThat(api.get(Api.ORDERS + "/" + mistake).at("/reversedBy")).isEqualTo(reversal);
        assertThat(Importer.lines(api.discountsOf(GLOBEX), "type")).doesNotContain("MISTAKE");
    }

    @Order(13)
    @Test
    void parkedDeliveriesGoOutInOrderAndDeliveredOnesAreNotSentAgain() {
        List<Event> released = release.events(Topics.VERDICTS);
        List<String> parked = idsOf(released, GLOBEX);
        Exchange list = release.read(Release.DELIVERIES, Exchange.class);
        try (Webhook webhook = new Webhook()) {
            cluster.addNotifier(webhook.settings());
            cluster.databases()
                    .execute(
                            Cluster.NOTIFIERS_DATABASE,
                            release.text(Release.entryOfDatabase(Cluster.NOTIFIERS_DATABASE)));
            // A destination gets no event from before its first start, and this clock may be behind the recording's.
            cluster.databases().execute(Cluster.NOTIFIERS_DATABASE, "update destination set since = '2000-01-01'");
            webhook.repair();
            cluster.start(List.of(Cluster.NOTIFIER));
            assertThat(list.lostIn(Exchange.record(list.call(), api))).isEmpty();

            assertThat(api.request("POST", Webhook.DELIVERIES + "/retry")
                            .send()
                            .expect(200)
                            .at("/retried"))
                    .isEqualTo("1");

            List<String> ofAcme = idsOf(cluster.topics().read(Topics.VERDICTS), SettledData.ACME);
            await().atMost(DEADLINE)
                    .untilAsserted(() -> assertThat(Importer.lines(webhook.accepted(), "id"))
                            .containsSubsequence(parked)
                            .contains(ofAcme.get(ofAcme.size() - 1)));
            assertThat(Importer.lines(webhook.accepted(), "id"))
                    .doesNotContainAnyElementsOf(idsOf(released, SettledData.ACME));
        }
    }

    private static List<String> idsOf(List<Event> events, String client) {
        return Release.verdictsAmong(events).stream()
                .filter(event -> client.equals(event.key()))
                .map(Event::id)
                .distinct()
                .toList();
    }

    private String idOf(String reference) {
        return api.get(Api.ORDERS + "?reference=" + reference).expect(200).at("/items/0/id");
    }

    private Response post(String move) {
        return api.request("POST", Api.ORDERS + "/" + move).send();
    }
}
