package dev.discountdesk.order.imports.domain;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the pointers that violations carry. */
final class ItemPointers {
    private static final Pattern ITEM = Pattern.compile("#/items/([0-9]{1,3})(/.*)?");

    private ItemPointers() {}

    /** Empty for a pointer at the order as a whole. */
    static Optional<Integer> index(String pointer) {
        Matcher item = ITEM.matcher(pointer);
        return item.matches() ? Optional.of(Integer.valueOf(item.group(1))) : Optional.empty();
    }
}
