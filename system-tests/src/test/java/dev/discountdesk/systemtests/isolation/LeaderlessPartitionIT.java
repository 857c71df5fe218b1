package dev.discountdesk.systemtests.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.cluster.Node;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Queries;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Unchecked;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitionReassignment;
import org.apache.kafka.common.ElectionType;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The first partition of the discounts and of the verdicts is moved to a single broker, which then stops. */
@Tag("slow")
class LeaderlessPartitionIT {
    private static final JsonNode GRANT = Orders.percent("TV", "LOYALTY", "5", "1999-01-01", "1999-01-31");
    private static final JsonNode END = Orders.end("TV", "LOYALTY", "1999-01-15");
    private static final Duration DEADLINE = Duration.ofMinutes(1);
    private static final TopicPartition STALLED = new TopicPartition(Topics.DISCOUNTS, 0);
    private static final List<TopicPartition> ALL_STALLED = List.of(STALLED, new TopicPartition(Topics.VERDICTS, 0));

    private final Cluster cluster = Cluster.shared();
    private final Api api = cluster.api();
    private final Admin admin = cluster.topics().admin();
    private final List<TopicPartitionInfo> partitions = Unchecked.get(
                    admin.describeTopics(List.of(STALLED.topic())).allTopicNames()::get)
            .get(STALLED.topic())
            .partitions();

    @AfterEach
    void repair() {
        try (admin) {
            cluster.repair();
            moveTo(partitions.get(STALLED.partition()).replicas().stream()
                    .map(replica -> replica.id())
                    .toList());
            cluster.brokers().awaitInSync();
            Unchecked.get(admin.electLeaders(ElectionType.PREFERRED, null).partitions()::get);
        }
    }

    @Test
    void onlyTheEventsAndVerdictsOfThatPartitionWaitAndTheyKeepTheirOrder() {
        String waiting = newClient(true);
        String other = newClient(false);
        List<Node> brokers = cluster.brokers().nodes();
        int follower = (brokers.indexOf(cluster.brokers().leader()) + 1) % brokers.size();
        moveTo(List.of(follower));
        brokers.get(follower).process().terminate();
        await("the broker's end")
                .atMost(DEADLINE)
                .until(() -> !brokers.get(follower).isRunning());

        api.submit(Orders.order(waiting, GRANT));
        String ending = api.submit(Orders.order(waiting, END));
        await("the waiting client's decisions").atMost(DEADLINE).until(() -> unsent(waiting) == 2);
        // Enough clients that some share the waiting one's consumer.
        for (String client : Stream.concat(
                        Stream.of(other),
                        Stream.generate(() -> newClient(false)).limit(12))
                .toList()) {
            api.decide(Orders.order(client, GRANT));
            assertThat(api.decide(Orders.order(client, END)).get("state").asText())
                    .isEqualTo("VALIDATED");
        }

        await("the other client's events").atMost(DEADLINE).until(() -> unsent(other) == 0);
        assertThat(unsent(waiting)).isEqualTo(2);

        assertThat(api.get(Api.ORDERS + "/" + ending).at("/state")).isEqualTo("DRAFT");

        cluster.repair();
        assertThat(api.awaitVerdict(ending).get("state").asText()).isEqualTo("VALIDATED");
        await("the waiting client's events").atMost(DEADLINE).until(() -> unsent(waiting) == 0);
        for (String client : List.of(waiting, other)) {
            assertThat(cluster.topics().awaitEvents(Topics.DISCOUNTS, client, 2).stream()
                            .map(Event::type)
                            .distinct())
                    .containsExactly("DiscountGranted", "DiscountEnded");
        }
    }

    private String newClient(boolean isOnTheStalledPartition) {
        String id = Stream.generate(Api::uniqueId)
                .filter(each -> (partitionOf(each) == STALLED.partition()) == isOnTheStalledPartition)
                .findFirst()
                .orElseThrow();
        return api.createClient(id, "EUR", "TV");
    }

    private int partitionOf(String key) {
        return Utils.toPositive(Utils.murmur2(key.getBytes(UTF_8))) % partitions.size();
    }

    private long unsent(String client) {
        return Queries.number(cluster, "clients", "select count(*) from outbox where key = '" + client + "'");
    }

    private void moveTo(List<Integer> brokers) {
        Unchecked.get(admin.alterPartitionReassignments(ALL_STALLED.stream()
                        .collect(Collectors.toMap(
                                partition -> partition,
                                partition -> Optional.of(new NewPartitionReassignment(brokers)))))
                .all()::get);
        await("the move")
                .atMost(DEADLINE)
                .until(() ->
                        admin.listPartitionReassignments().reassignments().get().isEmpty());
    }
}
