package dev.discountdesk.systemtests.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Unchecked;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What {@link ReleaseRecorder} kept of each release. Every entry is text, so {@code unzip -p} shows it. */
enum Release {
    V1_0_0("1.0.0"),
    V1_1_0("1.1.0");

    static final String DELIVERIES = "deliveries.json";

    static final String EXCHANGES = "exchanges.json";
    static final String UNFINISHED = "unfinished.json";
    static final String CONTRACTS = "contracts.txt";
    static final List<String> CONSUMED_TOPICS = List.of(Topics.SUBMITTED, Topics.VERDICTS);

    /** The ids of the work that the release had begun when it was stopped. */
    record Unfinished(
            String verdictOnTopic,
            String submissionOnTopic,
            String submissionInOutbox,
            String orderIntoLockingCycle,
            String halfFedImport,
            String cycleWithEventInOutbox,
            String lockingCycle) {}

    /** A record of a topic. */
    record Message(String key, Map<String, String> headers, String text) {
        static Message of(Event event) {
            return new Message(event.key(), event.headers(), event.text());
        }

        Event toEvent() {
            return new Event(key, headers, text.getBytes(UTF_8));
        }
    }

    private final String version;

    Release(String version) {
        this.version = version;
    }

    static Release of(String version) {
        return valueOf("V" + version.replace('.', '_'));
    }

    Path file() {
        return Checkout.resolve("system-tests/src/test/resources/release-" + version + ".zip");
    }

    /** Bill groups, the policy, approvals, reversals and notifications came with 1.1.0. */
    boolean hasGroupsAndNotifications() {
        return this != V1_0_0;
    }

    /** The services that have an OpenAPI document. */
    Stream<String> services() {
        return Stream.concat(
                Cluster.SERVICES.stream(), hasGroupsAndNotifications() ? Stream.of(Cluster.NOTIFIER) : Stream.of());
    }

    static String entryOfOpenApi(String service) {
        return service + "/src/main/resources/META-INF/openapi.yaml";
    }

    static String entryOfDatabase(String name) {
        return "databases/" + name + ".sql";
    }

    static String entryOfTopic(String name) {
        return "topics/" + name + ".json";
    }

    String text(String entry) {
        return Unchecked.get(() -> {
            try (ZipFile zip = new ZipFile(file().toFile())) {
                ZipEntry found = requireNonNull(zip.getEntry(entry), entry);
                return new String(zip.getInputStream(found).readAllBytes(), UTF_8);
            }
        });
    }

    <T> T read(String entry, Class<T> type) {
        return Unchecked.get(() -> Json.MAPPER.readValue(text(entry), type));
    }

    List<Event> events(String topic) {
        return Stream.of(read(entryOfTopic(topic), Message[].class))
                .map(Message::toEvent)
                .toList();
    }

    /** The topic of the verdicts also tells of declines. */
    static List<Event> verdictsAmong(List<Event> events) {
        return events.stream()
                .filter(event -> event.type().matches("Order(Validated|Invalidated)"))
                .toList();
    }
}
