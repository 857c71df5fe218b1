package dev.discountdesk.platform.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A WHERE clause of the filters that were given, with their values as parameters. */
public final class Conditions {
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> parameters = new ArrayList<>();
    private final String marker;

    private Conditions(String marker) {
        this.marker = marker;
    }

    public static Conditions forSql() {
        return new Conditions("$");
    }

    public static Conditions forPanache() {
        return new Conditions("?");
    }

    /** Adds the condition unless a value is absent. Each {@code %s} in it stands for one of the values. */
    public Conditions and(String condition, @Nullable Object... values) {
        if (Arrays.stream(values).allMatch(Objects::nonNull)) {
            conditions.add("("
                    + condition.formatted(
                            Arrays.stream(values).map(this::parameter).toArray()) + ")");
        }
        return this;
    }

    public String clause() {
        return conditions.isEmpty() ? "1 = 1" : String.join(" and ", conditions);
    }

    public Object[] parameters() {
        return parameters.toArray();
    }

    private String parameter(Object value) {
        parameters.add(value);
        return marker + parameters.size();
    }
}
