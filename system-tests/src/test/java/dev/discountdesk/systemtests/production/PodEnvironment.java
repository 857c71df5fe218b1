package dev.discountdesk.systemtests.production;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Unchecked;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The variables of a pod. One that comes from a secret has the value {@code secret:NAME/KEY}. */
final class PodEnvironment {
    static final String SECRET = "secret:";

    private PodEnvironment() {}

    static Map<String, String> rendered(Manifests overlay, String application) {
        Map<String, String> variables = new TreeMap<>();
        add(variables, overlay.container(application), name -> {
            Map<String, String> data = new TreeMap<>();
            overlay.one("ConfigMap", name).get("data").forEachEntry((key, value) -> data.put(key, value.asText()));
            return data;
        });
        return variables;
    }

    static Map<String, String> of(JsonNode container) {
        Map<String, String> variables = new TreeMap<>();
        add(variables, container, PodEnvironment::generated);
        return variables;
    }

    /** Read from the overlay's files, so that it needs no kubectl. ManifestsIT holds it equal to what is rendered. */
    static Map<String, String> inProduction(String application) {
        Map<String, String> variables = generated("discount-desk");
        for (String file :
                List.of(Manifests.BASE + application + ".yaml", Manifests.PRODUCTION + "patches/credentials.yaml")) {
            Manifests.in(file).all("Deployment").stream()
                    .filter(deployment -> Manifests.nameOf(deployment).equals(application))
                    .map(deployment -> deployment.at("/spec/template/spec/containers/0"))
                    .forEach(container -> add(variables, container, PodEnvironment::generated));
        }
        return variables;
    }

    private static void add(
            Map<String, String> variables, JsonNode container, Function<String, Map<String, String>> configMaps) {
        for (JsonNode source : container.path("envFrom")) {
            if (!source.at("/secretRef/optional").asBoolean()) {
                variables.putAll(
                        configMaps.apply(source.at("/configMapRef/name").asText()));
            }
        }
        for (JsonNode variable : container.path("env")) {
            JsonNode secret = variable.at("/valueFrom/secretKeyRef");
            variables.put(
                    variable.get("name").asText(),
                    secret.isMissingNode()
                            ? variable.get("value").asText()
                            : SECRET + secret.get("name").asText() + "/"
                                    + secret.get("key").asText());
        }
    }

    private static Map<String, String> generated(String configMap) {
        List<String> lines = new ArrayList<>();
        for (String folder : List.of(Manifests.BASE, Manifests.PRODUCTION)) {
            for (JsonNode generator : Yaml.read(folder + "kustomization.yaml").get("configMapGenerator")) {
                if (generator.get("name").asText().equals(configMap)) {
                    lines.addAll(Yaml.strings(generator.path("literals")));
                    Yaml.strings(generator.path("envs"))
                            .forEach(file -> lines.addAll(
                                    Unchecked.get(() -> Files.readAllLines(Checkout.resolve(folder + file)))));
                }
            }
        }
        Map<String, String> data = new TreeMap<>();
        lines.stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("=", 2))
                .forEach(pair -> data.put(pair[0], pair[1]));
        return data;
    }
}
