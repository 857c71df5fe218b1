package dev.discountdesk.console.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Query parameters in the order in which they were added. One that is absent or blank is left out. */
public record Query(Map<String, String> parameters) {

    public static final Query NONE = new Query(Map.of());

    private static final int IDS_PER_REQUEST = 50;

    public static Query of(String name, @Nullable Object value) {
        return NONE.with(name, value);
    }

    /** Filters that ask for these ids, each short enough for a request line. */
    static List<Query> inBatches(Stream<String> ids) {
        List<String> all = ids.distinct().toList();
        return IntStream.iterate(0, first -> first < all.size(), first -> first + IDS_PER_REQUEST)
                .mapToObj(first ->
                        of("ids", String.join(",", all.subList(first, Math.min(first + IDS_PER_REQUEST, all.size())))))
                .toList();
    }

    public Query with(String name, @Nullable Object value) {
        if (value == null || value.toString().isBlank()) {
            return this;
        }
        Map<String, String> more = new LinkedHashMap<>(parameters);
        more.put(name, value.toString().strip());
        return new Query(Collections.unmodifiableMap(more));
    }

    Map<String, String> page(@Nullable String after, int limit) {
        return with("after", after).with("limit", limit).parameters();
    }
}
