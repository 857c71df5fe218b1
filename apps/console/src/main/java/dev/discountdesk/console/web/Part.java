package dev.discountdesk.console.web;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Page;
import dev.discountdesk.console.api.Problem;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of a page that one service supplies. If that service is unavailable, the rest of the page is still shown. */
public record Part<T>(T value, @Nullable String trouble) {

    public static <T> Part<T> load(Supplier<T> call, T fallback) {
        try {
            return new Part<>(call.get(), null);
        } catch (ApiException e) {
            if (e.status() < 500) {
                throw e;
            }
            return new Part<>(fallback, e.problem().message());
        }
    }

    /** The value, for a step that would be wrong without it. */
    public T required() {
        if (trouble != null) {
            throw new ApiException(Problem.of(503, "A service is unavailable", trouble));
        }
        return value;
    }

    public static <T> Part<Page<T>> page(Supplier<Page<T>> call) {
        return load(call, new Page<>(List.of(), null));
    }

    public static <T> Part<List<T>> list(Supplier<List<T>> call) {
        return load(call, List.of());
    }
}
