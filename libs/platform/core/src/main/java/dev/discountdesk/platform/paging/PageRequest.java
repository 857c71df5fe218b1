package dev.discountdesk.platform.paging;

import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.platform.async.Slices;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Asks for the entries that follow a key, or for the first ones. */
public record PageRequest<K>(int limit, @Nullable K after) {
    public static final int USUAL_LIMIT = 50;
    public static final int MAX_LIMIT = 1000;

    /** An entry's key, and how large the entry is. */
    public record Sized<K>(K key, int size) {}

    public static int parseLimit(String text, int most) {
        int limit = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
        if (limit < 1 || limit > most) {
            throw new InvalidValueException("OUT_OF_RANGE", "must be a whole number from 1 to " + most + ".");
        }
        return limit;
    }

    /** The largest page after that cursor, for walking a whole list. */
    public static <K> PageRequest<K> largest(@Nullable String cursor, Function<List<String>, K> key) {
        return new PageRequest<>(MAX_LIMIT, cursor == null ? null : Cursor.read(cursor, key));
    }

    /** One more than the limit: the extra row tells whether the list goes on. */
    public int rowsToFetch() {
        return limit + 1;
    }

    public <T> Page<T> pageOf(List<T> fetched, Function<T, String> cursor) {
        return fetched.size() <= limit
                ? new Page<>(fetched, null)
                : new Page<>(fetched.subList(0, limit), cursor.apply(fetched.get(limit - 1)));
    }

    /** For entries that may be very large: the page ends before its limit rather than outgrow that size. */
    public Page<K> keysThatFit(List<Sized<K>> fetched, int maxSize) {
        int fitting = Slices.of(fetched, Sized::size, maxSize).stream()
                .findFirst()
                .map(List::size)
                .orElse(limit);
        return new PageRequest<>(Math.min(limit, fitting), after)
                .pageOf(fetched, last -> Cursor.of(last.key()))
                .map(Sized::key);
    }
}
