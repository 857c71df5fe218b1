package dev.discountdesk.systemtests.cluster;

import static org.awaitility.Awaitility.await;

import dev.discountdesk.systemtests.production.Yaml;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Unchecked;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.ElectionType;
import org.apache.kafka.common.TopicPartitionInfo;

/** Kafka nodes that are their own controllers. Each service has listeners of its own, behind its link. */
public final class Brokers {
    private static final String TOPICS = "deploy/kubernetes/overlays/production/kafka-topics.yaml";
    private static final Duration DEADLINE = Duration.ofMinutes(2);
    private static final String SETTINGS = """
            process.roles=broker,controller
            controller.listener.names=CONTROLLER
            inter.broker.listener.name=DIRECT
            auto.create.topics.enable=false
            offsets.topic.num.partitions=1
            group.initial.rebalance.delay.ms=0
            broker.session.timeout.ms=6000
            broker.heartbeat.interval.ms=1000
            num.network.threads=1
            num.io.threads=2
            log.cleaner.dedupe.buffer.size=8388608
            """;

    private final int count;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, List<String>> addressesByService = new HashMap<>();

    Brokers(int count, Map<String, Link> linkByService, Path data, Path logs) {
        this.count = count;
        List<Integer> controllers =
                Stream.generate(StackOptions::freePort).limit(count).toList();
        String voters = IntStream.range(0, count)
                .mapToObj(id -> id + "@" + address(controllers.get(id)))
                .collect(Collectors.joining(","));
        for (int id = 0; id < count; id++) {
            int port = StackOptions.freePort();
            String settings = SETTINGS
                    + listeners(port, controllers.get(id), linkByService)
                    + """
                    node.id=%d
                    controller.quorum.voters=%s
                    log.dirs=%s
                    offsets.topic.replication.factor=%d
                    min.insync.replicas=%d
                    """.formatted(id, voters, data.resolve("kafka-" + id), count, count / 2 + 1);
            Path file = data.resolve("kafka-" + id + ".properties");
            Unchecked.run(() -> Files.writeString(file, settings));
            nodes.add(new Node(
                    port,
                    logs.resolve("kafka-" + id + ".log"),
                    Map.of(),
                    "-Xmx512m",
                    "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                    "-cp",
                    Checkout.resolve("tools/local-stack/target/local-stack.jar").toString(),
                    "dev.discountdesk.localstack.kafka.KafkaNode",
                    file.toString()));
        }
    }

    public List<Node> nodes() {
        return List.copyOf(nodes);
    }

    /** The active controller. After {@link #awaitBalance} it leads its share of the partitions too. */
    public Node leader() {
        try (Admin admin = topics().admin()) {
            return nodes.get(Unchecked.get(admin.describeMetadataQuorum().quorumInfo()::get)
                    .leaderId());
        }
    }

    public long partitionsLedBy(Node node, String topic) {
        return partitionsOf(List.of(topic)).stream()
                .filter(partition ->
                        partition.leader() != null && partition.leader().id() == nodes.indexOf(node))
                .count();
    }

    public void awaitInSync() {
        await("every replica of every partition")
                .atMost(DEADLINE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .ignoreExceptions()
                .until(() -> partitionsOf(topicNames()).stream()
                        .allMatch(partition -> partition.isr().size() == count));
    }

    /** A broker that has come back would otherwise lead nothing for some minutes. */
    public void awaitBalance() {
        awaitInSync();
        try (Admin admin = topics().admin()) {
            Unchecked.get(admin.electLeaders(ElectionType.PREFERRED, null).partitions()::get);
        }
        await("each partition's preferred leader")
                .atMost(DEADLINE)
                .until(() -> partitionsOf(topicNames()).stream()
                        .allMatch(partition -> partition.replicas().get(0).equals(partition.leader())));
    }

    public void deleteAndCreateTopics() {
        try (Admin admin = topics().admin()) {
            Unchecked.get(admin.deleteTopics(topicNames()).all()::get);
        }
        createTopics();
    }

    void createTopics() {
        List<NewTopic> topics = Yaml.documentsIn(TOPICS).stream()
                .map(topic -> new NewTopic(
                                topic.at("/metadata/name").asText(),
                                Math.min(6, topic.at("/spec/partitions").asInt()),
                                (short) count)
                        .configs(Map.of(
                                "max.message.bytes",
                                topic.at("/spec/config/max.message.bytes").asText())))
                .toList();
        try (Admin admin = topics().admin()) {
            await("every broker")
                    .atMost(DEADLINE)
                    .ignoreExceptions()
                    .until(() -> admin.describeCluster().nodes().get().size() == count);
            Unchecked.get(admin.createTopics(topics).all()::get);
        }
        awaitInSync();
    }

    Topics topics() {
        return new Topics(nodes.stream().map(node -> address(node.port())).collect(Collectors.joining(",")));
    }

    String addressesFor(String service) {
        return String.join(",", addressesByService.get(service));
    }

    private static List<String> topicNames() {
        return Yaml.documentsIn(TOPICS).stream()
                .map(topic -> topic.at("/metadata/name").asText())
                .toList();
    }

    private List<TopicPartitionInfo> partitionsOf(List<String> topics) {
        try (Admin admin = topics().admin()) {
            return Unchecked.get(admin.describeTopics(topics).allTopicNames()::get).values().stream()
                    .flatMap(topic -> topic.partitions().stream())
                    .toList();
        }
    }

    private String listeners(int directPort, int controllerPort, Map<String, Link> linkByService) {
        List<String> bound = new ArrayList<>(List.of("DIRECT://" + address(directPort)));
        List<String> advertised = new ArrayList<>(bound);
        bound.add("CONTROLLER://" + address(controllerPort));
        linkByService.forEach((service, link) -> {
            String listener = service.toUpperCase(Locale.ROOT).replace('-', '_') + "://";
            int port = StackOptions.freePort();
            String proxy = address(link.forwardTo(() -> port));
            bound.add(listener + address(port));
            advertised.add(listener + proxy);
            addressesByService
                    .computeIfAbsent(service, unused -> new ArrayList<>())
                    .add(proxy);
        });
        return "listeners=%s\nadvertised.listeners=%s\nlistener.security.protocol.map=%s\n"
                .formatted(
                        String.join(",", bound),
                        String.join(",", advertised),
                        bound.stream()
                                .map(listener -> listener.replaceFirst("//.*", "PLAINTEXT"))
                                .collect(Collectors.joining(",")));
    }

    private static String address(int port) {
        return "127.0.0.1:" + port;
    }
}
