package dev.discountdesk.systemtests.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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

/** What {@link ReleaseRecorder} kept of the release. Every entry is text, so {@code unzip -p} shows it. */
final class ReleaseFixture {
    static final Path FILE = Checkout.resolve("system-tests/src/test/resources/release-1.0.0.zip");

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

    private ReleaseFixture() {}

    static String entryOfDatabase(String name) {
        return "databases/" + name + ".sql";
    }

    static String entryOfTopic(String name) {
        return "topics/" + name + ".json";
    }

    static String text(String entry) {
        return Unchecked.get(() -> {
            try (ZipFile zip = new ZipFile(FILE.toFile())) {
                ZipEntry found = requireNonNull(zip.getEntry(entry), entry);
                return new String(zip.getInputStream(found).readAllBytes(), UTF_8);
            }
        });
    }

    static <T> T read(String entry, Class<T> type) {
        return Unchecked.get(() -> Json.MAPPER.readValue(text(entry), type));
    }

    static List<Event> events(String topic) {
        return Stream.of(read(entryOfTopic(topic), Message[].class))
                .map(Message::toEvent)
                .toList();
    }
}
