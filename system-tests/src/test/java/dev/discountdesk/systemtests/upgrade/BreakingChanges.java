package dev.discountdesk.systemtests.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.production.Yaml;
import dev.discountdesk.testing.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a program that was written against one {@link Specification} would miss in a later one. */
final class BreakingChanges {
    /** Codes are open sets, so the documents name them in descriptions. */
    private static final Pattern CODE = Pattern.compile("[A-Z]+(_[A-Z]+)+|(?<=`)[A-Z]{4,}(?=`)");

    /** Generators take a property with the keyword {@code default} for required, so a description says it instead. */
    private static final Pattern DEFAULT = Pattern.compile("(?<=`)\\w+(?=` if left out)");

    private static final Pattern ROLE = Pattern.compile("(?<=the role `)[a-z-]+");

    private enum Sender {
        CALLER,
        SERVICE
    }

    private final List<String> found = new ArrayList<>();

    private interface Comparison {
        void compare(String place, JsonNode old, JsonNode now);
    }

    private BreakingChanges() {}

    static List<String> between(JsonNode old, JsonNode now) {
        BreakingChanges changes = new BreakingChanges();
        changes.each(
                "route",
                old.path("paths"),
                now.path("paths"),
                (path, before, after) -> changes.each(path, before, after, changes::operation));
        changes.each(
                "topic",
                byField(old.path("channels"), "address"),
                byField(now.path("channels"), "address"),
                (topic, before, after) ->
                        changes.each(topic, before.path("messages"), after.path("messages"), changes::message));
        return changes.found;
    }

    private void message(String place, JsonNode old, JsonNode now) {
        schema(place + " headers", old.path("headers"), now.path("headers"), Sender.SERVICE);
        schema(place, old.path("payload"), now.path("payload"), Sender.SERVICE);
    }

    private void operation(String place, JsonNode old, JsonNode now) {
        keeps(place + " no longer admits", named(ROLE, old), named(ROLE, now));
        JsonNode oldParameters = byField(old.path("parameters"), "name");
        JsonNode parameters = byField(now.path("parameters"), "name");
        each(
                place,
                oldParameters,
                parameters,
                (name, before, after) -> schema(name, before.path("schema"), after.path("schema"), Sender.CALLER));
        parameters.forEachEntry(
                (name, parameter) -> staysOptional(place + " " + name, oldParameters.path(name), parameter));
        staysOptional(place + " body", old.path("requestBody"), now.path("requestBody"));
        content(place + " body", old.path("requestBody"), now.path("requestBody"), Sender.CALLER);
        each(place, old.path("responses"), now.path("responses"), (status, before, after) -> {
            keeps(status + " lost the code", named(CODE, before), named(CODE, after));
            each(
                    status,
                    before.path("headers"),
                    after.path("headers"),
                    (name, was, is) -> schema(name, was.path("schema"), is.path("schema"), Sender.SERVICE));
            content(status, before, after, Sender.SERVICE);
        });
    }

    private void content(String place, JsonNode old, JsonNode now, Sender sender) {
        each(
                place,
                old.path("content"),
                now.path("content"),
                (type, before, after) -> schema(type, before.path("schema"), after.path("schema"), sender));
    }

    /** Each alternative of the old schema must live on in one of the new. */
    private void schema(String place, JsonNode old, JsonNode now, Sender sender) {
        for (JsonNode before : alternatives(old)) {
            alternatives(now).stream()
                    .map(after -> {
                        BreakingChanges trial = new BreakingChanges();
                        trial.alternative(place, before, after, sender);
                        return trial.found;
                    })
                    .min(Comparator.comparing(List::size))
                    .ifPresent(found::addAll);
        }
    }

    private void alternative(String place, JsonNode old, JsonNode now, Sender sender) {
        if (sender == Sender.CALLER) {
            keeps(place + " now requires", texts(now.path("required")), texts(old.path("required")));
            keeps(place + " no longer takes", texts(old.path("type")), texts(now.path("type")));
            keeps(place + " no longer defaults to", defaults(old), defaults(now));
            limits(place, old, now);
        } else {
            keeps(place + " may now lack", texts(old.path("required")), texts(now.path("required")));
            keeps(place + " may now be", texts(now.path("type")), texts(old.path("type")));
        }
        if (!values(now).isEmpty()) {
            keeps(place + " lost the value", values(old), values(now));
        }
        if (place.endsWith(" code")) {
            keeps(place + " lost the code", named(CODE, old), named(CODE, now));
        }
        each(
                place,
                old.path("properties"),
                now.path("properties"),
                (field, before, after) -> schema(field, before, after, sender));
        if (old.has("items")) {
            schema(place + "[]", old.get("items"), now.path("items"), sender);
        }
    }

    private void limits(String place, JsonNode old, JsonNode now) {
        now.forEachEntry((limit, value) -> {
            boolean isTighter = (limit.startsWith("max")
                            && value.asDouble() < old.path(limit).asDouble(Double.MAX_VALUE))
                    || (limit.startsWith("min")
                            && value.asDouble() > old.path(limit).asDouble(-Double.MAX_VALUE));
            if (isTighter) {
                found.add(place + " has a tighter " + limit);
            }
        });
    }

    private void staysOptional(String place, JsonNode old, JsonNode now) {
        if (now.path("required").asBoolean() && !old.path("required").asBoolean()) {
            found.add(place + " is now required");
        }
    }

    private void each(String place, JsonNode old, JsonNode now, Comparison comparison) {
        old.forEachEntry((name, before) -> {
            if (now.has(name)) {
                comparison.compare(place + " " + name, before, now.get(name));
            } else {
                found.add(place + " " + name + " is gone");
            }
        });
    }

    private void keeps(String complaint, List<String> needed, List<String> present) {
        needed.stream().filter(value -> !present.contains(value)).forEach(value -> found.add(complaint + " " + value));
    }

    private static List<JsonNode> alternatives(JsonNode schema) {
        JsonNode options = schema.has("oneOf") ? schema.get("oneOf") : schema.path("anyOf");
        return options.isEmpty() || schema.has("properties") ? List.of(schema) : Json.list(options);
    }

    private static List<String> values(JsonNode schema) {
        return texts(schema.has("const") ? schema.get("const") : schema.path("enum"));
    }

    private static List<String> defaults(JsonNode schema) {
        return schema.has("default")
                ? texts(schema.get("default"))
                : DEFAULT.matcher(schema.path("description").asText())
                        .results()
                        .map(MatchResult::group)
                        .toList();
    }

    private static List<String> texts(JsonNode oneOrMany) {
        return oneOrMany.isValueNode() ? List.of(oneOrMany.asText()) : Yaml.strings(oneOrMany);
    }

    private static List<String> named(Pattern pattern, JsonNode described) {
        return pattern.matcher(described.path("description").asText())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static JsonNode byField(JsonNode elements, String field) {
        ObjectNode indexed = Json.object();
        elements.forEach(element -> indexed.set(element.get(field).asText(), element));
        return indexed;
    }
}
