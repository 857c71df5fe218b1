package dev.discountdesk.console.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One page of a list, and the cursor of the next if there is one. */
public record Page<T>(List<T> items, @Nullable String next) {

    public static final int LARGEST = 1000;

    private static final int MOST_PAGES = 20;

    /** For lists that are short by nature. One that is not is refused, since a part of it would mislead. */
    static <T> List<T> readAll(Function<@Nullable String, Page<T>> pageAfter) {
        List<T> all = new ArrayList<>();
        String cursor = null;
        int pages = 0;
        do {
            if (++pages > MOST_PAGES) {
                throw new ApiException(
                        Problem.of(500, "The list is too long", "The console cannot show this many entries."));
            }
            Page<T> page = pageAfter.apply(cursor);
            all.addAll(page.items());
            cursor = page.next();
        } while (cursor != null);
        return all;
    }
}
