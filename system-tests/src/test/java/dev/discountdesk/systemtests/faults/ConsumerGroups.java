package dev.discountdesk.systemtests.faults;

import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Unchecked;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.TopicPartition;

/** The services' consumer groups, as the broker sees them. Each is named after its service. */
final class ConsumerGroups implements AutoCloseable {
    private static final Duration DEADLINE = Duration.ofMinutes(2);

    private final Admin admin;

    ConsumerGroups(Stack stack) {
        admin = stack.topics().admin();
    }

    void awaitMembers(String group, int count) {
        await(count + " members in " + group)
                .atMost(DEADLINE)
                .pollInterval(Duration.ofMillis(250))
                .until(() -> {
                    var description = admin.describeConsumerGroups(List.of(group))
                            .all()
                            .get()
                            .get(group);
                    return description.members().size() == count
                            && description.groupState() == (count == 0 ? GroupState.EMPTY : GroupState.STABLE);
                });
    }

    /** The group must have no members. Returns the offsets at which its partitions end now. */
    Map<TopicPartition, Long> rewind(String group) {
        Set<TopicPartition> partitions = committed(group).keySet();
        Unchecked.get(admin.alterConsumerGroupOffsets(
                        group,
                        partitions.stream()
                                .collect(Collectors.toMap(
                                        partition -> partition, partition -> new OffsetAndMetadata(0))))
                .all()::get);
        var ends = Unchecked.get(admin.listOffsets(partitions.stream()
                        .collect(Collectors.toMap(partition -> partition, partition -> OffsetSpec.latest())))
                .all()::get);
        return partitions.stream()
                .collect(Collectors.toMap(
                        partition -> partition, partition -> ends.get(partition).offset()));
    }

    void awaitOffsets(String group, Map<TopicPartition, Long> targets) {
        await(group + " to reach " + targets)
                .atMost(DEADLINE)
                .pollInterval(Duration.ofMillis(250))
                .until(
                        () -> committed(group),
                        now -> targets.entrySet().stream()
                                .allMatch(target -> now.get(target.getKey()).offset() >= target.getValue()));
    }

    private Map<TopicPartition, OffsetAndMetadata> committed(String group) {
        return Unchecked.get(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata()::get);
    }

    @Override
    public void close() {
        admin.close();
    }
}
