package dev.discountdesk.platform.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SQL with the values of its parameters. */
record Statement(String sql, List<@Nullable Object> parameters) {
    static Statement of(String sql, @Nullable Object[] parameters) {
        return new Statement(sql, Arrays.asList(parameters));
    }

    /** Makes one statement of several. It keeps every text that it has made, so their SQL must hold no values. */
    static final class Joiner {
        private static final Pattern PARAMETER = Pattern.compile("\\$(\\d+)");

        private final Function<List<String>, String> frame;
        private final Map<List<String>, String> texts = new ConcurrentHashMap<>();

        /** The frame gets the parts with their parameters numbered through. */
        Joiner(Function<List<String>, String> frame) {
            this.frame = frame;
        }

        Statement join(List<Statement> parts) {
            List<String> key = new ArrayList<>();
            List<@Nullable Object> parameters = new ArrayList<>();
            for (Statement part : parts) {
                key.add(part.sql());
                parameters.addAll(part.parameters());
            }
            return new Statement(texts.computeIfAbsent(key, unused -> frame.apply(renumbered(parts))), parameters);
        }

        private static List<String> renumbered(List<Statement> parts) {
            List<String> renumbered = new ArrayList<>();
            int taken = 0;
            for (Statement part : parts) {
                int offset = taken;
                renumbered.add(PARAMETER
                        .matcher(part.sql())
                        .replaceAll(found -> "\\$" + (offset + Integer.parseInt(found.group(1)))));
                taken += part.parameters().size();
            }
            return renumbered;
        }
    }
}
