package dev.discountdesk.console.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Merges the services' OpenAPI documents, which the pom copies here, and leaves out what only the services may call. */
final class PublicApi {
    private static final List<String> PARTS = List.of(
            "shared/openapi.yml",
            "orders/openapi.yaml",
            "clients/openapi.yaml",
            "billing/openapi.yaml",
            "notifications/openapi.yaml");

    private PublicApi() {}

    static JsonNode document() throws IOException {
        YAMLMapper yaml = new YAMLMapper();
        ObjectNode document = yaml.createObjectNode();
        for (String part : PARTS) {
            try (InputStream text = requireNonNull(PublicApi.class.getResourceAsStream("/openapi/" + part), part)) {
                yaml.readerForUpdating(document).readValue(text);
            }
        }
        document.withObjectProperty("info")
                .put("title", "Discount Desk")
                .put(
                        "description",
                        "Discounts on a client's services, and what they take off its charges. "
                                + "Answers may gain fields and codes, so tolerate those that you do not know.");
        document.withObjectProperty("paths")
                .properties()
                .removeIf(path -> path.getKey().startsWith("/internal/"));
        document.withArrayProperty("tags")
                .removeIf(tag -> tag.path("name").asText().equals("Internal"));
        document.path("paths").findValues("responses").forEach(PublicApi::describeFilesByTheirData);
        dropUnusedComponents(document);
        return document;
    }

    /** Where an answer is JSON or a file, a generator would type it as "page or string", and every use would need a cast. */
    private static void describeFilesByTheirData(JsonNode responses) {
        for (JsonNode content : responses.findValues("content")) {
            JsonNode data = content.at("/application~1json/schema");
            content.forEachEntry((type, media) -> {
                if (data.isObject() && !type.endsWith("json")) {
                    ((ObjectNode) media).removeAll().set("schema", data);
                }
            });
        }
    }

    private static void dropUnusedComponents(ObjectNode document) {
        Set<String> used = new HashSet<>(Set.of("#/components/securitySchemes/bearer"));
        followReferences(document.path("paths"), document, used);
        followReferences(document.path("webhooks"), document, used);
        document.path("components")
                .forEachEntry((kind, entries) -> entries.properties()
                        .removeIf(entry -> !used.contains("#/components/" + kind + "/" + entry.getKey())));
    }

    private static void followReferences(JsonNode node, JsonNode document, Set<String> used) {
        for (String target : node.findValuesAsText("$ref")) {
            if (used.add(target)) {
                followReferences(document.requiredAt(target.substring(1)), document, used);
            }
        }
    }
}
