package dev.discountdesk.systemtests.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.production.Yaml;
import dev.discountdesk.systemtests.specs.OpenApiSources;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Unchecked;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads an OpenAPI or AsyncAPI document with every {@code $ref} replaced by what it refers to, and each {@code allOf} merged. */
final class Specification {
    static final String ASYNC_API = "docs/asyncapi.yaml";

    private final Function<String, JsonNode> parser;
    private final Map<String, JsonNode> files = new HashMap<>();

    private Specification(Function<String, JsonNode> parser) {
        this.parser = parser;
    }

    static JsonNode released(Release release, String file) {
        return new Specification(name -> Yaml.documents(release.text(name)).get(0)).whole(file);
    }

    static JsonNode current(String file) {
        return new Specification(name ->
                        name.endsWith("/openapi.yaml") ? OpenApiSources.merged(name.split("/")[0]) : Yaml.read(name))
                .whole(file);
    }

    private JsonNode whole(String file) {
        return inlined(files.computeIfAbsent(file, parser), file);
    }

    private JsonNode inlined(JsonNode node, String file) {
        if (node.isArray()) {
            ArrayNode array = Json.MAPPER.createArrayNode();
            node.forEach(element -> array.add(inlined(element, file)));
            return array;
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode object = node.has("$ref") ? target(node.get("$ref").asText(), file) : Json.object();
        node.forEachEntry((name, value) -> object.set(name, inlined(value, file)));
        object.path("allOf")
                .forEach(part -> Unchecked.get(
                        () -> Json.MAPPER.readerForUpdating(object).readValue(part)));
        return object.without(List.of("$ref", "allOf"));
    }

    private ObjectNode target(String reference, String from) {
        String[] fileAndPointer = (reference + "#").split("#", -1);
        String file = fileAndPointer[0].isEmpty()
                ? from
                : Path.of(from).resolveSibling(fileAndPointer[0]).normalize().toString();
        return (ObjectNode) inlined(files.computeIfAbsent(file, parser).requiredAt(fileAndPointer[1]), file);
    }
}
