package dev.discountdesk.localstack.kafka;

import dev.discountdesk.localstack.StartFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;

/** What the launcher asks of the running broker. The services create no topics themselves. */
public final class Broker {
    static final List<String> CONSUMED_TOPICS = List.of("discount-orders.submitted", "discount-orders.verdicts");
    static final String DEAD_LETTER_SUFFIX = ".dead-letter";
    static final int DEAD_LETTER_BYTES = 16 << 20;

    private static final List<String> PUBLISHED_TOPICS = List.of("clients.discounts", "bill-cycles.events");
    private static final List<String> CONSUMER_GROUPS = List.of("validation-service", "discount-order-service");
    private static final int RECORD_BYTES = 8 << 20;

    /** Shared evenly by one, two, three or six replicas. */
    private static final int PARTITIONS = 6;

    private static final Duration CONSUMER_TIMEOUT = Duration.ofMinutes(2);

    private final String address;

    public Broker(String address) {
        this.address = address;
    }

    /** False if the broker cannot do that yet. */
    boolean createMissingTopics() throws InterruptedException {
        try (Admin admin = connect()) {
            for (KafkaFuture<Void> creation :
                    admin.createTopics(topics()).values().values()) {
                if (!exists(creation)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A service is ready without Kafka, but an order is decided only once both groups have their partitions. */
    public void awaitConsumers() throws InterruptedException {
        Instant deadline = Instant.now().plus(CONSUMER_TIMEOUT);
        try (Admin admin = connect()) {
            while (!areConsuming(admin)) {
                if (Instant.now().isAfter(deadline)) {
                    throw new StartFailure(
                            String.join(" and ", CONSUMER_GROUPS) + " did not both start to consume. See their logs.");
                }
                Thread.sleep(200);
            }
        }
    }

    private static List<NewTopic> topics() {
        return Stream.concat(
                        Stream.concat(CONSUMED_TOPICS.stream(), PUBLISHED_TOPICS.stream())
                                .map(name -> topic(name, PARTITIONS, RECORD_BYTES)),
                        CONSUMED_TOPICS.stream().map(name -> topic(name + DEAD_LETTER_SUFFIX, 1, DEAD_LETTER_BYTES)))
                .toList();
    }

    private static NewTopic topic(String name, int partitions, int maxBytes) {
        return new NewTopic(name, partitions, (short) 1)
                .configs(Map.of("max.message.bytes", Integer.toString(maxBytes)));
    }

    private static boolean exists(KafkaFuture<Void> creation) throws InterruptedException {
        try {
            creation.get();
            return true;
        } catch (ExecutionException e) {
            return e.getCause() instanceof TopicExistsException;
        }
    }

    private static boolean areConsuming(Admin admin) throws InterruptedException {
        try {
            return admin.describeConsumerGroups(CONSUMER_GROUPS).all().get().values().stream()
                    .map(ConsumerGroupDescription::groupState)
                    .allMatch(GroupState.STABLE::equals);
        } catch (ExecutionException notYet) {
            return false;
        }
    }

    private Admin connect() {
        return Admin.create(Map.<String, Object>of(
                "bootstrap.servers", address, "request.timeout.ms", 10_000, "default.api.timeout.ms", 10_000));
    }
}
