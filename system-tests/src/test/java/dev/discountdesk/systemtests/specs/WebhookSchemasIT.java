package dev.discountdesk.systemtests.specs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The webhooks of the OpenAPI document, held against the events' schemas, which AsyncApiIT holds against real events. */
class WebhookSchemasIT {
    private final Document events = new Document("docs/asyncapi.yaml");
    private final Document api = new DocumentedApi("notification-service").document();

    @Test
    void everyPublicEventIsAWebhookWithAllItsFields() {
        List<String> types = Stream.of("verdicts", "discounts", "billCycles")
                .flatMap(channel -> namesIn(events.root().at("/channels/" + channel + "/messages")).stream())
                .toList();
        assertThat(namesIn(api.root().get("webhooks"))).hasSameElementsAs(types);

        assertThat(types).allSatisfy(type -> {
            JsonNode message = events.root().at("/components/messages/" + type);
            JsonNode published = Json.read(
                    Checkout.resolve("docs/" + message.at("/payload/$ref").asText()));
            JsonNode body = api.resolve(api.root()
                    .at("/webhooks/" + type + "/post/requestBody/content/application~1cloudevents+json/schema"));
            JsonNode data = body.at("/properties/data");

            assertThat(body.at("/properties/type/enum")).map(JsonNode::asText).contains(type);
            assertThat(Stream.concat(
                                    Stream.of(data),
                                    api.resolve(data).path("allOf").valueStream())
                            .flatMap(part -> namesIn(api.resolve(part).get("properties")).stream()))
                    .containsAll(namesIn(published.get("properties")));
            assertThat(published.get("required")).containsAll(api.resolve(data).get("required"));
            api.assertMatches(message.at("/examples/0/payload"), data);
        });
    }

    private static List<String> namesIn(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }
}
