package dev.discountdesk.systemtests.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Event;
import dev.discountdesk.systemtests.support.Topics;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command with the settings and the Kafka user of {@code deploy/kubernetes/dead-letters}. */
@Tag("full")
class DeadLettersUserIT {
    private final Production production = Production.shared();

    @Test
    void readsADeadLetterAndSendsItAgain(@TempDir Path folder) throws IOException {
        String key = Api.uniqueId();
        production.topics().send(Topics.SUBMITTED, new Event(key, Map.of(), "unreadable".getBytes(UTF_8)));
        production.topics().awaitEvents(Topics.deadLettersOf(Topics.SUBMITTED), key, 1);
        Path settings = Files.writeString(
                folder.resolve("client.properties"),
                production.localized(Files.readString(Checkout.resolve(Manifests.DEAD_LETTERS + "client.properties"))));

        JsonNode letter = deadLetters(settings)
                .lines()
                .filter(line -> line.contains(key))
                .map(Json::parse)
                .findFirst()
                .orElseThrow();
        deadLetters(settings, "--resend", letter.get("position").asText());

        assertThat(letter.get("value").asText()).isEqualTo("unreadable");
        assertThat(production.topics().awaitEvents(Topics.SUBMITTED, key, 2))
                .extracting(Event::text)
                .containsOnly("unreadable");
    }

    private String deadLetters(Path settings, String... arguments) {
        ProcessBuilder command =
                new ProcessBuilder(Checkout.resolve("dead-letters").toString(), Topics.SUBMITTED);
        command.command().addAll(List.of("--kafka", production.kafka.address(), "--config", settings.toString()));
        command.command().addAll(List.of(arguments));
        JsonNode container = Manifests.in(Manifests.DEAD_LETTERS + "pod.yaml")
                .one("Pod", "dead-letters")
                .at("/spec/containers/0");
        PodEnvironment.of(container)
                .forEach((name, value) -> command.environment().put(name, production.localized(value)));
        return new Child("dead-letters", command).awaitSuccess();
    }
}
