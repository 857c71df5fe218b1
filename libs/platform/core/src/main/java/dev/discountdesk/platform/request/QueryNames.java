package dev.discountdesk.platform.request;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.problem.Fault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The query parameters that each operation takes, as the service's OpenAPI document lists them. */
final class QueryNames {
    private record Operation(Pattern methodAndPath, long variables, List<String> names) {}

    private final List<Operation> operations = new ArrayList<>();

    QueryNames(String openApiJson) {
        JsonNode document = Json.read(openApiJson, JsonNode.class);
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    List<String> names = Stream.of(item, operation)
                            .flatMap(owner -> owner.path("parameters").valueStream())
                            .map(each -> each.has("$ref")
                                    ? document.at(each.get("$ref").asText().substring(1))
                                    : each)
                            .filter(parameter -> parameter.path("in").asText().equals("query"))
                            .map(parameter -> parameter.path("name").asText())
                            .toList();
                    String pattern =
                            method.toUpperCase(Locale.ROOT) + " " + path.replaceAll("\\{[^}]*}", "[^/]+") + "/?";
                    operations.add(new Operation(
                            Pattern.compile(pattern),
                            path.chars().filter(c -> c == '{').count(),
                            names));
                }));
        // As in routing, /orders/imports goes before /orders/{id}.
        operations.sort(Comparator.comparingLong(Operation::variables));
    }

    /** Names match in any letter case, as they do when they are read. An undocumented operation takes any name. */
    List<Fault> unknownAmong(Collection<String> given, String method, String path) {
        String called = (method.equals("HEAD") ? "GET" : method) + " " + path;
        return operations.stream()
                .filter(operation -> operation.methodAndPath().matcher(called).matches())
                .limit(1)
                .flatMap(operation -> given.stream()
                        .filter(name -> operation.names().stream().noneMatch(name::equalsIgnoreCase))
                        .map(name -> unknown(Text.excerpt(name), operation.names())))
                .toList();
    }

    private static Fault unknown(String name, List<String> known) {
        String advice = known.stream()
                .min(Comparator.comparingDouble(candidate -> difference(name, candidate)))
                .map(nearest -> "The nearest known one is " + nearest + ".")
                .orElse("This request takes none.");
        return new Fault.InParameter("UNKNOWN_PARAMETER", name, name + " is not a parameter here. " + advice, null);
    }

    /** The Levenshtein distance as a share of the longer name, so that short names are not near to everything. */
    private static double difference(String given, String known) {
        int[] costs = IntStream.rangeClosed(0, known.length()).toArray();
        for (int row = 0; row < given.length(); row++) {
            int diagonal = costs[0]++;
            for (int column = 0; column < known.length(); column++) {
                int replacing = diagonal + (given.regionMatches(true, row, known, column, 1) ? 0 : 1);
                diagonal = costs[column + 1];
                costs[column + 1] = Math.min(replacing, Math.min(diagonal, costs[column]) + 1);
            }
        }
        return (double) costs[known.length()] / Math.max(given.length(), known.length());
    }
}
