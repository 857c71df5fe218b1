package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Folders;
import dev.discountdesk.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Backups, sizes and the optional components of the production overlays. */
class OverlaysIT {
    private final Manifests production = Manifests.rendered("production");
    private final Manifests small = Manifests.rendered("small");

    @Test
    void everyDatabaseArchivesItsLogAndHasANightlyBackup() {
        assertThat(production.all("Cluster")).isNotEmpty().allSatisfy(cluster -> {
            String name = Manifests.nameOf(cluster);
            JsonNode plugin = cluster.at("/spec/plugins/0");
            JsonNode store = production.one(
                    "ObjectStore", plugin.at("/parameters/barmanObjectName").asText());
            JsonNode schedule = production.one("ScheduledBackup", name).get("spec");

            assertThat(plugin.get("isWALArchiver").asBoolean()).isTrue();
            assertThat(store.at("/spec/configuration/destinationPath").asText()).startsWith("s3://");
            assertThat(schedule.at("/cluster/name").asText()).isEqualTo(name);
            assertThat(schedule.at("/pluginConfiguration/name")).isEqualTo(plugin.get("name"));
            assertThat(schedule.get("schedule").asText()).matches("0 \\d+ \\d+ \\* \\* \\*");
        });
    }

    @Test
    void recoveryTakesEveryDatabaseFromItsOwnArchiveToOneMomentAndWritesToAnother() throws IOException {
        Manifests recovery = productionWith("recovery");

        assertThat(recovery.all("Cluster"))
                .hasSameSizeAs(production.all("Cluster"))
                .allSatisfy(cluster -> {
                    String name = Manifests.nameOf(cluster);
                    JsonNode created = production.one("Cluster", name).at("/spec/bootstrap/initdb");
                    JsonNode restored = cluster.at("/spec/bootstrap/recovery");
                    JsonNode source = cluster.at("/spec/externalClusters/0");

                    assertThat(cluster.at("/spec/bootstrap").has("initdb")).isFalse();
                    assertThat(restored.get("database")).isEqualTo(created.get("database"));
                    assertThat(restored.get("owner")).isEqualTo(created.get("owner"));
                    assertThat(restored.get("source")).isEqualTo(source.get("name"));
                    assertThat(restored.at("/recoveryTarget/targetTime").asText())
                            .isEqualTo("2030-01-31T09:30:00Z");
                    assertThat(source.at("/plugin/parameters/serverName").asText())
                            .isEqualTo(name);
                    assertThat(cluster.at("/spec/plugins/0/parameters/serverName")
                                    .asText())
                            .isEqualTo(name + "-2");
                });
    }

    @Test
    void theRouteForACoreGatewayHasNoOptionalFeatureAndStillHidesItsPaths() throws IOException {
        JsonNode rules =
                productionWith("core-gateway").one("HTTPRoute", "discount-desk").at("/spec/rules");

        assertThat(rules.findValues("timeouts")).isEmpty();
        assertThat(rules.findValues("filters")).isEmpty();
        assertThat(rules.valueStream().filter(rule -> !rule.has("backendRefs")))
                .flatMap(rule -> rule.findValuesAsText("value"))
                .containsExactly("/internal", "/q");
    }

    @Test
    void theSmallOverlayDiffersFromProductionInSizesAlone() {
        assertThat(withoutSizes(small)).isEqualTo(withoutSizes(production));
    }

    /** A quarter of each node is left to Kubernetes and the operators. */
    @Test
    void theSmallOverlayFitsThreeNodesOfFourCpus() {
        assertThat(Footprint.of(small).cpus()).isLessThanOrEqualTo(9);
    }

    @Test
    void theManualSaysWhatEachOverlayAsksFor() throws IOException {
        assertThat(Files.readString(Checkout.resolve("docs/deploying.md")))
                .contains(
                        "| `dev` | " + Footprint.of(Manifests.rendered("dev")),
                        "| `small` | " + Footprint.of(small),
                        "| `production` | " + Footprint.of(production));
    }

    private static List<JsonNode> withoutSizes(Manifests overlay) {
        List<JsonNode> objects =
                overlay.objects().stream().<JsonNode>map(JsonNode::deepCopy).toList();
        for (String field :
                List.of("requests", "limits", "size", "shared_buffers", "maxReplicas", "averageUtilization")) {
            objects.forEach(object -> object.findParents(field).forEach(parent -> ((ObjectNode) parent).remove(field)));
        }
        return objects;
    }

    /** A copy of the manifests, with the component's line switched on as the manual says. */
    private static Manifests productionWith(String component) throws IOException {
        Path original = Checkout.resolve("deploy/kubernetes");
        Path copy = Checkout.resolve("system-tests/target/production/" + component);
        Folders.delete(copy);
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(original.relativize(file)));
            }
        }
        Path overlay = copy.resolve("overlays/production/kustomization.yaml");
        String line = "- ../../components/" + component;
        Files.writeString(overlay, Files.readString(overlay).replace("# " + line, line));
        return new Manifests(Yaml.documents(
                Tools.run("kubectl", "kustomize", overlay.getParent().toString())));
    }
}
