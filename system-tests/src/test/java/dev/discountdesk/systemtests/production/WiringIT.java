package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both overlays route the paths that the code serves, and create the topics that the local stack creates. */
class WiringIT {
    private static final String DEV_FILES = "deploy/kubernetes/overlays/dev/files/";
    private static final String NOWHERE = "nowhere";

    static Stream<Named<Map<String, String>>> frontDoors() throws IOException {
        Map<String, String> route = new HashMap<>();
        for (JsonNode rule : Yaml.read(Manifests.BASE + "route.yaml").at("/spec/rules")) {
            String backend = rule.has("filters")
                    ? NOWHERE
                    : rule.at("/backendRefs/0/name").asText();
            rule.get("matches").findValuesAsText("value").forEach(prefix -> route.put(prefix, backend));
        }
        Map<String, String> nginx = Pattern.compile("location (?:~ \\^)?([\\w/-]+).*?(?:http://([\\w-]+):8080|404)")
                .matcher(Files.readString(Checkout.resolve(DEV_FILES + "front-door.conf")))
                .results()
                .collect(Collectors.toMap(line -> line.group(1), line -> Objects.toString(line.group(2), NOWHERE)));
        return Stream.of(Named.of("the HTTPRoute", route), Named.of("dev's front door", nginx));
    }

    @ParameterizedTest
    @MethodSource("frontDoors")
    void publicPathsReachTheirApplicationAndNoOtherPathDoes(Map<String, String> backends) {
        assertThat(Production.DEPLOYED.stream().flatMap(application -> Route.of(application).stream()))
                .allSatisfy(route -> assertThat(backendOf(route.path(), backends))
                        .isEqualTo(route.path().startsWith("/internal/") ? NOWHERE : route.application()));
        assertThat(List.of("/q", "/q/health", "/q/metrics", "/q/openapi"))
                .allMatch(path -> backendOf(path, backends).equals(NOWHERE));
    }

    @Test
    void bothOverlaysCreateTheLocalStacksTopicsWithTheSameSizeLimits() throws Exception {
        Map<String, String> local = new HashMap<>();
        try (Admin admin = Stack.shared().topics().admin()) {
            List<ConfigResource> topics = admin.listTopics().names().get().stream()
                    .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name))
                    .toList();
            admin.describeConfigs(topics)
                    .all()
                    .get()
                    .forEach((topic, config) -> local.put(
                            topic.name(), config.get("max.message.bytes").value()));
        }
        Map<String, String> production = Manifests.in(Manifests.PRODUCTION + "kafka-topics.yaml").objects().stream()
                .collect(Collectors.toMap(
                        Manifests::nameOf,
                        topic -> topic.at("/spec/config/max.message.bytes").asText()));
        Map<String, String> dev = Files.readAllLines(Checkout.resolve(DEV_FILES + "create-topics.sh")).stream()
                .filter(line -> line.startsWith("create "))
                .map(line -> line.split(" "))
                .collect(Collectors.toMap(words -> words[1], words -> words[3]));

        assertThat(local).isEqualTo(production).isEqualTo(dev);
    }

    private static String backendOf(String path, Map<String, String> backends) {
        return backends.keySet().stream()
                .filter(prefix -> prefix.equals("/") || (path + "/").startsWith(prefix + "/"))
                .max(Comparator.comparing(String::length))
                .map(backends::get)
                .orElseThrow();
    }
}
