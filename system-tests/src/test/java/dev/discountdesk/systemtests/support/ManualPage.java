package dev.discountdesk.systemtests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the commands of a page in one shell, all but {@code ./start}. A block of JSON after them must be a part of their
 * last answer, and a block of text must be their whole output.
 */
public final class ManualPage {
    private static final Pattern STEP =
            Pattern.compile("```sh\n(?!\\./start)([^`]*)```\n(?:\n```(json|text)\n([^`]*)```)?");
    private static final String BETWEEN_STEPS = "=== next step ===\n";

    private record Step(
            String commands,
            @Nullable String language,
            @Nullable String shown) {}

    private ManualPage() {}

    /** @param localize puts this run's addresses in place of the page's */
    public static void follow(String page, UnaryOperator<String> localize, Map<String, String> environment, Path folder)
            throws IOException, InterruptedException {
        assumeTrue(
                System.getenv("CI") != null
                        || run("command -v curl && command -v jq && command -v python3", environment, folder)
                                        .exitValue()
                                == 0,
                "curl, jq and python3 are needed");
        List<Step> steps = STEP.matcher(Files.readString(Checkout.resolve(page)))
                .results()
                .map(found -> new Step(found.group(1), found.group(2), found.group(3)))
                .toList();
        assertThat(steps).anyMatch(step -> step.shown() != null);

        Process shell = run(
                steps.stream()
                        .map(step -> localize.apply(step.commands()))
                        .collect(Collectors.joining("echo " + BETWEEN_STEPS)),
                environment,
                folder);

        String output = Files.readString(folder.resolve("output"));
        assertThat(shell.exitValue()).as(output).isZero();
        String[] printed = output.split(BETWEEN_STEPS, -1);
        for (int index = 0; index < steps.size(); index++) {
            check(steps.get(index), printed[index]);
        }
    }

    private static void check(Step step, String printed) throws IOException {
        if ("text".equals(step.language())) {
            assertThat(printed.strip())
                    .as(step.commands())
                    .isEqualToNormalizingNewlines(step.shown().strip());
        } else if ("json".equals(step.language())) {
            List<JsonNode> answers = Json.MAPPER
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(printed)
                    .readAll();
            JsonNode shown = Json.parse(step.shown());
            assertThat(cutTo(shown, answers.get(answers.size() - 1)))
                    .as("%s printed %s", step.commands(), printed)
                    .isEqualTo(shown);
        }
    }

    /** Leaves out the fields that the page leaves out. */
    private static JsonNode cutTo(JsonNode shown, JsonNode actual) {
        if (shown.isObject() && actual.isObject()) {
            ObjectNode cut = Json.object();
            shown.forEachEntry((name, value) -> cut.set(name, cutTo(value, actual.path(name))));
            return cut;
        }
        if (shown.isArray() && actual.isArray()) {
            ArrayNode cut = Json.MAPPER.createArrayNode();
            actual.forEach(element -> cut.add(cutTo(shown.path(cut.size()), element)));
            return cut;
        }
        return actual;
    }

    private static Process run(String script, Map<String, String> environment, Path folder)
            throws IOException, InterruptedException {
        // A failed step must not leave the page's background jobs running.
        String cleanUp = "trap 'kill $(jobs -p) 2>/dev/null || true' EXIT\n";
        ProcessBuilder command = new ProcessBuilder("bash", "-euo", "pipefail", "-c", cleanUp + script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        command.environment().putAll(environment);
        Process shell = command.start();
        assertThat(shell.waitFor(3, TimeUnit.MINUTES)).as("the shell has ended").isTrue();
        return shell;
    }
}
