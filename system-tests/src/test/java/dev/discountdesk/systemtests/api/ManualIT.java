package dev.discountdesk.systemtests.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the commands of a page in one shell, all but {@code ./start}. A block of JSON after them must be a part of their
 * last answer, and a block of text must be their whole output.
 */
@Tag("full")
class ManualIT {
    private static final Pattern STEP =
            Pattern.compile("```sh\n(?!\\./start)([^`]*)```\n(?:\n```(json|text)\n([^`]*)```)?");
    private static final String SCHEDULES = "/api/v1/bill-schedules";
    private static final String BETWEEN_STEPS = "=== next step ===\n";

    private record Step(
            String commands,
            @Nullable String language,
            @Nullable String shown) {}

    private final Stack stack = Stack.shared();

    @BeforeEach
    @AfterEach
    void clearTheCalendarAndThePolicy() {
        Cycles.voidAll(stack.api());
        stack.api()
                .all(SCHEDULES)
                .forEach(schedule -> stack.api()
                        .delete(SCHEDULES + "/" + schedule.get("group").asText())
                        .expect(204));
        stack.api().put("/api/v1/discount-policy", "{}").expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/billing.md", "docs/policy.md"})
    void thePageShowsWhatItsCommandsPrint(String page, @TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(
                System.getenv("CI") != null
                        || run("command -v curl && command -v jq", folder).exitValue() == 0,
                "curl and jq are needed");
        List<Step> steps = STEP.matcher(Files.readString(Checkout.resolve(page)))
                .results()
                .map(found -> new Step(found.group(1), found.group(2), found.group(3)))
                .toList();
        assertThat(steps).anyMatch(step -> step.shown() != null);

        Process shell = run(
                steps.stream()
                        .map(step -> step.commands()
                                .replace("http://127.0.0.1:8080", stack.url().toString()))
                        .collect(Collectors.joining("echo " + BETWEEN_STEPS)),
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

    private static Process run(String script, Path folder) throws IOException, InterruptedException {
        Process shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        assertThat(shell.waitFor(3, TimeUnit.MINUTES)).as("the shell has ended").isTrue();
        return shell;
    }
}
