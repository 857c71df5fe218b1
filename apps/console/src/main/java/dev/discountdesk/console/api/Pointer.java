package dev.discountdesk.console.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place in a request, such as {@code #/items/2/to}. */
public record Pointer(List<String> steps) {

    public static Pointer parse(@Nullable String pointer) {
        return new Pointer(
                pointer == null
                        ? List.of()
                        : Arrays.stream(pointer.split("/")).skip(1).toList());
    }

    /** The index, if this points at or into an element of that list. */
    public Optional<Integer> element(String list) {
        boolean inList =
                steps.size() > 1 && steps.get(0).equals(list) && steps.get(1).matches("\\d{1,9}");
        return inList ? Optional.of(Integer.valueOf(steps.get(1))) : Optional.empty();
    }

    public String lastStep() {
        return steps.isEmpty() ? "" : steps.get(steps.size() - 1);
    }
}
