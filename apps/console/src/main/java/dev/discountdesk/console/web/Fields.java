package dev.discountdesk.console.web;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jspecify.annotations.Nullable;

/** The text of a posted form. The fields of a repeated row are named {@code items.0.from}, {@code items.1.from}. */
public final class Fields {

    private final Map<String, String> values;
    private final String prefix;

    public Fields(Map<String, String> values) {
        this(values, "");
    }

    private Fields(Map<String, String> values, String prefix) {
        this.values = values;
        this.prefix = prefix;
    }

    /** Reads the current request. Parameter annotations cannot name the fields of a varying number of rows. */
    public static Fields posted() {
        Map<String, String> values = new HashMap<>();
        FormData form = CurrentRequestManager.get().getFormData();
        if (form != null) {
            for (String name : form) {
                if (!form.getLast(name).isFileItem()) {
                    values.put(name, form.getLast(name).getValue());
                }
            }
        }
        return new Fields(values);
    }

    /** To the API, a field left blank is absent. */
    public static @Nullable String absentIfBlank(String text) {
        return text.isBlank() ? null : text;
    }

    public static String blankIfAbsent(@Nullable Object value) {
        return Objects.toString(value, "");
    }

    /** A typed code as the API will spell it: "loyalty" is LOYALTY. */
    public static String code(String text) {
        return Normalizer.normalize(text.strip().toUpperCase(Locale.ROOT), Normalizer.Form.NFC);
    }

    /** The day in a date field, if it holds one yet. */
    public static Optional<LocalDate> day(String text) {
        try {
            return text.matches("\\d{4}-\\d\\d-\\d\\d") ? Optional.of(LocalDate.parse(text)) : Optional.empty();
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    public String text(String name) {
        return values.getOrDefault(prefix + name, "").strip();
    }

    /** The rows of a list, counted by a field that each of them always posts. */
    public List<Fields> rows(String list, String alwaysPosted) {
        return IntStream.iterate(0, index -> index + 1)
                .mapToObj(index -> list + "." + index + ".")
                .takeWhile(row -> values.containsKey(row + alwaysPosted))
                .map(row -> new Fields(values, row))
                .toList();
    }
}
