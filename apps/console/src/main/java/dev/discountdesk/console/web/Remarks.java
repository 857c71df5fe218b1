package dev.discountdesk.console.web;

import dev.discountdesk.console.api.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the API had to say about a form, sorted by the place on the form where each remark belongs. */
public final class Remarks {

    /** The place of remarks that belong to no field. */
    public static final String WHOLE_FORM = "form";

    public record Remark(String text, boolean blocks, Violation.@Nullable Suggestion suggestion) {

        public static Remark error(String text) {
            return new Remark(text, true, null);
        }
    }

    private final Map<String, List<Remark>> byPlace = new HashMap<>();

    public static String place(int row, String group) {
        return "row-" + row + "-" + group;
    }

    public Remarks add(String place, Remark remark) {
        List<Remark> there = byPlace.computeIfAbsent(place, key -> new ArrayList<>());
        if (!there.contains(remark)) {
            there.add(remark);
        }
        return this;
    }

    public List<Remark> at(String place) {
        return byPlace.getOrDefault(place, List.of());
    }

    public List<Remark> atRow(int row, String group) {
        return at(place(row, group));
    }

    /** The rules that a period breaks all suggest the same one, which is offered once. */
    public List<Violation.Suggestion> suggestionsForRow(int row) {
        return atRow(row, "period").stream()
                .map(Remark::suggestion)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public boolean blockRow(int row) {
        return byPlace.entrySet().stream()
                .filter(there -> there.getKey().startsWith(place(row, "")))
                .flatMap(there -> there.getValue().stream())
                .anyMatch(Remark::blocks);
    }

    public long errors() {
        return byPlace.values().stream()
                .flatMap(List::stream)
                .filter(Remark::blocks)
                .count();
    }
}
