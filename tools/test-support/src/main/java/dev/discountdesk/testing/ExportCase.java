package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file in a biller's layout, and what must come of it when each refusal's advice is followed. A resource holds many,
 * parted by blank lines:
 *
 * <pre>
 * # its name
 * the lines of the file
 * ? CODE advice               a refusal with this code, whose advice is then added to the query
 * ? CODE advice -> query      the same, for advice that leaves a HEADING or VALUE to the caller
 * ? CODE "words"              a refusal that no parameter settles
 * - words                     what the refusal above must not say
 * + query                     what the caller adds unasked
 * = a row as it is understood, or a notice's code
 * </pre>
 */
public record ExportCase(String name, String csv, List<String> steps) {
    private static final Pattern STEP = Pattern.compile("[?+=-] .*");

    /** A fault of a refused file. */
    public record Refusal(String code, String detail, List<String> parameters) {}

    /** Either the refusals, or the rows and then the codes of the notices. */
    public record Outcome(List<Refusal> refusals, List<String> read) {}

    public static Stream<ExportCase> in(Class<?> test, String resource) {
        String text = Unchecked.get(() -> {
            try (InputStream cases = requireNonNull(test.getResourceAsStream(resource))) {
                return new String(cases.readAllBytes(), UTF_8);
            }
        });
        return Stream.of(text.split("\n\n", -1)).map(ExportCase::parse);
    }

    /** Goes through the steps with the file as CSV, and again as a workbook. */
    public void verify(BiFunction<byte[], Map<String, String>, Outcome> reader) {
        boolean hasSemicolons = csv.lines().anyMatch(line -> line.contains(";"));
        String withCommas =
                hasSemicolons ? csv.replaceAll("[^;\n]*,[^;\n]*", "\"$0\"").replace(';', ',') : csv;
        for (byte[] file : List.of(csv.getBytes(UTF_8), Workbooks.ofTexts(withCommas))) {
            follow(query -> reader.apply(file, query));
        }
    }

    @Override
    public String toString() {
        return name;
    }

    private static ExportCase parse(String text) {
        List<String> lines = text.lines().toList();
        return new ExportCase(
                lines.get(0).substring(2),
                lines.stream().skip(1).filter(STEP.asMatchPredicate().negate()).collect(Collectors.joining("\n")),
                lines.stream().filter(STEP.asMatchPredicate()).toList());
    }

    private void follow(Function<Map<String, String>, Outcome> reader) {
        Map<String, String> query = new HashMap<>();
        Outcome outcome = reader.apply(query);
        List<String> expected = new ArrayList<>();
        for (String step : steps) {
            String rest = step.substring(2);
            switch (step.charAt(0)) {
                case '?' -> {
                    outcome = reader.apply(query);
                    add(query, adviceIn(outcome, rest));
                }
                case '-' -> assertThat(outcome.refusals().toString()).as(name).doesNotContain(rest);
                case '+' -> add(query, rest);
                default -> expected.add(rest);
            }
        }
        Outcome last = reader.apply(query);
        assertThat(last.read())
                .as("%s with %s: %s", name, query, last.refusals())
                .isEqualTo(expected);
    }

    private String adviceIn(Outcome outcome, String step) {
        String[] codeAndRest = step.split(" ", 2);
        String[] adviceAndQuery = codeAndRest[1].split(" -> ", 2);
        String advice = adviceAndQuery[0];
        boolean isWords = advice.startsWith("\"");
        assertThat(outcome.refusals())
                .as("%s: %s, but got %s", name, step, outcome)
                .anyMatch(refusal -> refusal.code().equals(codeAndRest[0])
                        && refusal.detail().contains(advice.replace("\"", ""))
                        && (isWords
                                || refusal.parameters()
                                        .containsAll(parameters(advice).keySet())));
        return isWords ? "" : adviceAndQuery[adviceAndQuery.length - 1];
    }

    /** What is said of a heading takes the place of what was said of it before. */
    private static void add(Map<String, String> query, String more) {
        parameters(more)
                .forEach((name, value) -> query.merge(
                        name,
                        value,
                        (earlier, later) -> Stream.concat(
                                        Stream.of(earlier.split(",", -1))
                                                .filter(pair -> !(pair.contains(":")
                                                        && later.startsWith(
                                                                pair.substring(0, pair.lastIndexOf(':') + 1)))),
                                        Stream.of(later))
                                .collect(Collectors.joining(","))));
    }

    private static Map<String, String> parameters(String query) {
        return Stream.of(query.split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
