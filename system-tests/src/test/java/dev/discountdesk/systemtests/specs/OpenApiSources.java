package dev.discountdesk.systemtests.specs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.production.Yaml;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Unchecked;
import java.util.stream.Stream;

/** The files from which the build makes each service's OpenAPI document. Paths are relative to the checkout. */
public final class OpenApiSources {
    public static final String SHARED = "libs/platform/core/src/main/resources/META-INF/openapi.yml";

    private OpenApiSources() {}

    public static String fileOf(String service) {
        return Checkout.root().relativize(Checkout.module(service)) + "/src/main/resources/META-INF/openapi.yaml";
    }

    public static JsonNode merged(String service) {
        return Unchecked.get(
                () -> Json.MAPPER.readerForUpdating(Yaml.read(SHARED)).readValue(Yaml.read(fileOf(service))));
    }

    /** As in {@code schemas/Problem}. Examples are left out, as each service has its own. */
    static Stream<String> definitionsIn(String file) {
        return Yaml.read(file)
                .get("components")
                .propertyStream()
                .filter(kind -> !kind.getKey().equals("examples"))
                .flatMap(kind -> kind.getValue().propertyStream().map(entry -> kind.getKey() + "/" + entry.getKey()));
    }
}
