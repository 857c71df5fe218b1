package dev.discountdesk.console.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One page of a list, and the cursor of the next if there is one. */
public record Page<T>(List<T> items, @Nullable String next) {

    public static final int LARGEST = 1000;

    static <T> List<T> readAll(Function<@Nullable String, Page<T>> pageAfter) {
        List<T> all = new ArrayList<>();
        String cursor = null;
        do {
            Page<T> page = pageAfter.apply(cursor);
            all.addAll(page.items());
            cursor = page.next();
        } while (cursor != null);
        return all;
    }
}
