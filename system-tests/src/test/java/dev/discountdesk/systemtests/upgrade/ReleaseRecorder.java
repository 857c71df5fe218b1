package dev.discountdesk.systemtests.upgrade;

import static dev.discountdesk.systemtests.upgrade.SettledData.BUSY;
import static dev.discountdesk.testing.Orders.order;
import static dev.discountdesk.testing.Orders.percent;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.cluster.Backups;
import dev.discountdesk.systemtests.cluster.Cluster;
import dev.discountdesk.systemtests.cluster.Databases;
import dev.discountdesk.systemtests.cluster.Link;
import dev.discountdesk.systemtests.production.Yaml;
import dev.discountdesk.systemtests.specs.OpenApiSources;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Queries;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.systemtests.upgrade.Release.Message;
import dev.discountdesk.systemtests.upgrade.Release.Unfinished;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Unchecked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Records a {@link Release}: it runs a built checkout of it, and stops it in the middle of its work. No
 * build runs this by itself; docs/reliability.md has the command.
 */
@EnabledIfSystemProperty(named = "release", matches = ".+")
class ReleaseRecorder {
    static final int IMPORTED_ORDERS = 9;
    static final int ITEMS_PER_IMPORTED_ORDER = 500;

    private final Path build = Path.of(System.getProperty("release"));
    private final Release release = Release.of(System.getProperty("release.version"));
    private final Map<String, String> entries = new TreeMap<>();

    @Test
    void recordTheRelease() throws IOException {
        try (Cluster cluster = new Cluster("release", build, 1, 1);
                Webhook webhook = new Webhook()) {
            Backups backups = cluster.backups();
            cluster.start(Cluster.SERVICES);
            if (release.hasGroupsAndNotifications()) {
                cluster.addNotifier(webhook.settings());
                cluster.start(List.of(Cluster.NOTIFIER));
            }
            Api api = cluster.api();
            keep(
                    Release.EXCHANGES,
                    new SettledData(api)
                            .store(release).stream()
                                    .map(call -> Exchange.record(call, api))
                                    .toList());
            if (release.hasGroupsAndNotifications()) {
                keepDeliveries(cluster);
            }
            keep(Release.UNFINISHED, leaveWorkUnfinished(cluster));
            cluster.kill(Cluster.SERVICES);
            Databases.NAMES.forEach(name -> entries.put(Release.entryOfDatabase(name), backups.asSql(name)));
            for (String topic : Release.CONSUMED_TOPICS) {
                keep(
                        Release.entryOfTopic(topic),
                        cluster.topics().read(topic).stream().map(Message::of).toList());
            }
        }
        entries.put(Release.CONTRACTS, String.join("\n", PublicMembers.ofContracts(build)));
        keepDocuments();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(release.file()))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
    }

    private void keepDeliveries(Cluster cluster) {
        long verdicts = Release.verdictsAmong(cluster.topics().read(Topics.VERDICTS)).stream()
                .map(Event::id)
                .distinct()
                .count();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Queries.number(
                                cluster,
                                Cluster.NOTIFIERS_DATABASE,
                                "select count(*) from delivery where state <> 'PENDING'")
                        == verdicts);
        keep(Release.DELIVERIES, Exchange.record(Exchange.Call.get(Webhook.DELIVERIES), cluster.api()));
        cluster.kill(List.of(Cluster.NOTIFIER));
        entries.put(
                Release.entryOfDatabase(Cluster.NOTIFIERS_DATABASE),
                cluster.backups().asSql(Cluster.NOTIFIERS_DATABASE));
    }

    private static Unfinished leaveWorkUnfinished(Cluster cluster) {
        Api api = cluster.api();
        cluster.link(Stack.CLIENT_SERVICE, Stack.KAFKA).drop();
        cluster.link(Stack.BILLING_SERVICE, Stack.KAFKA).drop();
        String march = api.recordCycle("2027-03-01", "2027-03-31").get("id").asText();

        Link validatorToKafka = cluster.link(Stack.VALIDATION_SERVICE, Stack.KAFKA);
        validatorToKafka.drop();
        String verdictOnTopic = api.submit(order(BUSY, percent("TV", "DECIDED", "5", "2030-01-01", null)));
        cluster.topics().awaitEvents(Topics.SUBMITTED, BUSY, 1);
        cluster.kill(List.of(Stack.ORDER_SERVICE));
        validatorToKafka.repair();
        cluster.topics().awaitEvents(Topics.VERDICTS, BUSY, 1);
        cluster.kill(List.of(Stack.VALIDATION_SERVICE));
        // Under another group's name it starts at the end of the topic, and so leaves that verdict alone.
        cluster.start(
                List.of(Stack.ORDER_SERVICE),
                "-Dmp.messaging.incoming.verdicts.group.id=late",
                "-Dmp.messaging.incoming.verdicts.auto.offset.reset=latest");

        String submissionOnTopic = api.submit(order(BUSY, percent("TV", "PUBLISHED", "5", "2030-01-01", null)));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> cluster.topics().read(Topics.SUBMITTED).stream()
                        .anyMatch(event -> event.text().contains(submissionOnTopic)));

        cluster.link(Stack.ORDER_SERVICE, Stack.KAFKA).drop();
        cluster.link(Stack.BILLING_SERVICE, Stack.CLIENT_SERVICE).drop();
        String submissionInOutbox = api.submit(order(BUSY, percent("TV", "UNSENT", "5", "2030-01-01", null)));
        String importId = Exchange.Call.of("POST", Api.ORDERS + "/import", largerThanTheFeedersWindow())
                .send(api)
                .expect(202)
                .at("/id");
        String april = api.post(Api.CYCLES, Map.of("from", "2027-04-01", "to", "2027-04-30"))
                .expect(202)
                .at("/id");
        String intoApril = api.submit(order(BUSY, percent("TV", "TOO LATE", "5", "2027-04-10", "2027-04-20")));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Queries.number(
                                cluster,
                                "orders",
                                "select count(distinct is_released) from import_batch where import_id = '" + importId
                                        + "'")
                        == 2);
        return new Unfinished(verdictOnTopic, submissionOnTopic, submissionInOutbox, intoApril, importId, march, april);
    }

    private static String largerThanTheFeedersWindow() {
        return IntStream.range(0, IMPORTED_ORDERS * ITEMS_PER_IMPORTED_ORDER)
                .mapToObj(row -> "%s,INTERNET,T%d,1,%3$d-01-01,%3$d-12-31,%3$d\n"
                        .formatted(BUSY, row % ITEMS_PER_IMPORTED_ORDER, 2031 + row / ITEMS_PER_IMPORTED_ORDER))
                .collect(Collectors.joining("", "client,service,type,percent,from,to,reference\n", ""));
    }

    /** An OpenAPI document is kept with the shared components merged in, as its service serves it. */
    private void keepDocuments() throws IOException {
        try (Stream<Path> schemas = Files.list(build.resolve("docs/schemas"))) {
            Stream.concat(schemas.map(file -> build.relativize(file).toString()), Stream.of(Specification.ASYNC_API))
                    .forEach(file -> entries.put(file, textOf(file)));
        }
        // Up to 1.1.0 the libraries were at the top level.
        String shared = Files.exists(build.resolve(OpenApiSources.SHARED))
                ? OpenApiSources.SHARED
                : OpenApiSources.SHARED.replace("libs/", "");
        for (String file : release.services().map(Release::entryOfOpenApi).toList()) {
            JsonNode document = Files.exists(build.resolve(shared))
                    ? Yaml.documents(textOf(shared)).get(0)
                    : Json.object();
            keep(
                    file,
                    Json.MAPPER
                            .readerForUpdating(document)
                            .readValue(Yaml.documents(textOf(file)).get(0)));
        }
    }

    private String textOf(String file) {
        return Unchecked.get(() -> Files.readString(build.resolve(file)));
    }

    private void keep(String entry, Object value) {
        entries.put(entry, Json.MAPPER.valueToTree(value).toPrettyString());
    }
}
