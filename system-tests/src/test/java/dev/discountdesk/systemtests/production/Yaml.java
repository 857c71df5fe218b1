package dev.discountdesk.systemtests.production;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Unchecked;
import java.nio.file.Files;
import java.util.List;

/** YAML as JSON trees. */
public final class Yaml {
    private static final YAMLMapper MAPPER = new YAMLMapper();

    private Yaml() {}

    public static List<JsonNode> documents(String text) {
        return Unchecked.get(() ->
                MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll());
    }

    /** @param file relative to the checkout */
    public static List<JsonNode> documentsIn(String file) {
        return documents(Unchecked.get(() -> Files.readString(Checkout.resolve(file))));
    }

    public static JsonNode read(String file) {
        return documentsIn(file).get(0);
    }

    public static List<String> strings(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
