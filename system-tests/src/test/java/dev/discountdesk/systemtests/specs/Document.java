package dev.discountdesk.systemtests.specs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.discountdesk.systemtests.production.Yaml;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/**
 * An OpenAPI or AsyncAPI document. It lets callers expect new fields, but here its objects are closed, so that a field
 * which the product sends and the document leaves out is a fault.
 */
final class Document {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaRegistryConfig(SchemaRegistryConfig.builder()
                            .formatAssertionsEnabled(true)
                            .build())
                    .schemas((String uri) ->
                            closed(Json.read(Path.of(URI.create(uri)))).toString()));

    private final SchemaLocation location;
    private final JsonNode root;
    private final JsonNode components;

    /** @param file relative to the checkout */
    Document(String file) {
        this(file, Yaml.read(file));
    }

    Document(String file, JsonNode root) {
        location = SchemaLocation.of(Checkout.resolve(file).toUri().toString());
        this.root = root;
        components = closed(root.get("components").deepCopy());
    }

    JsonNode root() {
        return root;
    }

    /** The node itself, or what it refers to within this document. */
    JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? root.requiredAt(node.get("$ref").asText().substring(1)) : node;
    }

    List<String> faultsOf(JsonNode value, JsonNode schema) {
        ObjectNode whole = (ObjectNode) closed(schema.deepCopy());
        whole.set("components", components);
        return SCHEMAS.getSchema(location, whole).validate(value).stream()
                .map(Object::toString)
                .toList();
    }

    void assertMatches(JsonNode value, JsonNode schema) {
        assertThat(faultsOf(value, schema)).as("%s against %s", value, schema).isEmpty();
    }

    private static JsonNode closed(JsonNode node) {
        node.forEach(Document::closed);
        if (node.path("type").asText().equals("object")
                && node.has("properties")
                && !node.has("additionalProperties")) {
            // Only the first counts the fields of an allOf as known.
            ((ObjectNode) node).put(node.has("allOf") ? "unevaluatedProperties" : "additionalProperties", false);
        }
        return node;
    }
}
