package dev.discountdesk.testing;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;

/** JSON trees whose numbers stay exactly as they were written. */
public final class Json {
    public static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static JsonNode parse(String text) {
        return Unchecked.get(() -> MAPPER.readTree(text));
    }

    public static JsonNode read(Path file) {
        return Unchecked.get(() -> MAPPER.readTree(file.toFile()));
    }

    public static List<JsonNode> list(JsonNode array) {
        return array.valueStream().toList();
    }

    /** One field of each element of an array. */
    public static List<String> texts(JsonNode array, String field) {
        return array.valueStream().map(element -> element.path(field).asText()).toList();
    }
}
