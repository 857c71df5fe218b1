package dev.discountdesk.platform.request;

import dev.discountdesk.contracts.value.Currencies;
import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.Decimals;
import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.contracts.value.Money;
import dev.discountdesk.contracts.value.Period;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers all the faults of one request body. Each instance stands for one place in it, such as {@code #/items/0}. */
public final class Faults {
    /** As many as the largest request within the limits can have in its known fields. */
    private static final int MAX_LISTED = 20_000;

    private static final Pattern FIRST_INDEX = Pattern.compile("^#/[^/]+/([0-9]{1,9})(/|$)");

    private final @Nullable Faults parent;
    private final String name;
    private final Found found;

    public Faults() {
        this(null, "The body", new Found());
    }

    private Faults(@Nullable Faults parent, String name, Found found) {
        this.parent = parent;
        this.name = name;
        this.found = found;
    }

    public Faults at(String field) {
        return new Faults(this, field, found);
    }

    public Faults at(int index) {
        return at(Integer.toString(index));
    }

    /** Reports a fault here. The predicate completes a sentence that starts with the field's name: "must be above 0." */
    public void add(String code, String predicate, @Nullable String rejectedValue) {
        String pointer = pointer();
        if (!found.unreadable.contains(pointer) && ++found.count <= MAX_LISTED) {
            found.listed.add(new Fault.InBody(
                    code,
                    pointer,
                    subject() + " " + predicate,
                    rejectedValue == null ? null : Text.excerpt(rejectedValue)));
        }
    }

    /** Reports a fault if this field was given at all. */
    public void forbid(@Nullable String text, String predicate) {
        if (text != null) {
            add("NOT_ALLOWED", predicate, text);
        }
    }

    /** The value, or null if the text is absent or has a fault, which is then reported here. */
    public <T> @Nullable T parse(@Nullable String text, Function<String, T> parser) {
        try {
            return text == null ? null : parser.apply(text);
        } catch (InvalidValueException invalid) {
            add(invalid.code(), invalid.getMessage(), text);
            return null;
        }
    }

    /** The period that the fields {@code from} and {@code to} of this place spell, or null. */
    public @Nullable Period period(@Nullable String from, @Nullable String to) {
        LocalDate first = at("from").parse(from, Days::parse);
        LocalDate last = at("to").parse(to, Days::parse);
        if (first == null) {
            return null;
        }
        if (to == null) {
            return new Period(first, null);
        }
        return last == null ? null : at("to").parse(to, unused -> new Period(first, last));
    }

    /** The money that the fields {@code amount} and {@code currency} of this place spell, or null. */
    public @Nullable Money money(
            @Nullable String amount, @Nullable String currency, UnaryOperator<BigDecimal> inRange) {
        BigDecimal number = at("amount").parse(amount, text -> inRange.apply(Decimals.parse(text)));
        Currency unit = at("currency").parse(currency, Currencies::parse);
        return number == null || unit == null ? null : at("amount").parse(amount, unused -> new Money(number, unit));
    }

    /** Converts each entry of the list at this place, leaving out those that have a fault. */
    public <E, T> List<T> each(@Nullable List<E> entries, BiFunction<E, Faults, @Nullable T> convert) {
        List<T> converted = new ArrayList<>();
        for (int index = 0; entries != null && index < entries.size(); index++) {
            // An entry that was no object is null, and has been reported.
            T entry = entries.get(index) == null ? null : convert.apply(entries.get(index), at(index));
            if (entry != null) {
                converted.add(entry);
            }
        }
        return converted;
    }

    /** Reports a value that cannot be read. Later faults of the same field are left out, since they only follow from it. */
    void unreadable(String code, String predicate, @Nullable String rejectedValue) {
        add(code, predicate, rejectedValue);
        if (found.count <= MAX_LISTED) {
            found.unreadable.add(pointer());
        }
    }

    /** All the faults of the body, entry by entry. */
    public List<Fault.InBody> all() {
        return found.listed.stream()
                .sorted(Comparator.comparingInt(Faults::firstIndex))
                .toList();
    }

    void throwIfAny(List<Fault> foundElsewhere) {
        if (found.count > 0 || !foundElsewhere.isEmpty()) {
            List<Fault> faults = Stream.<Fault>concat(foundElsewhere.stream(), all().stream())
                    .toList();
            throw Problem.malformed(faults, foundElsewhere.size() + found.count).exception();
        }
    }

    private String subject() {
        boolean isEntry =
                parent != null && parent.parent != null && !name.isEmpty() && Character.isDigit(name.charAt(0));
        return isEntry ? "The entry" : Text.excerpt(name);
    }

    private String pointer() {
        if (parent == null) {
            return "#";
        }
        String token = Text.excerpt(name).replace("~", "~0").replace("/", "~1");
        return parent.pointer() + "/"
                + URLEncoder.encode(token, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%7E", "~");
    }

    private static int firstIndex(Fault.InBody fault) {
        Matcher index = FIRST_INDEX.matcher(fault.pointer());
        return index.find() ? Integer.parseInt(index.group(1)) : -1;
    }

    private static final class Found {
        private final List<Fault.InBody> listed = new ArrayList<>();
        private final Set<String> unreadable = new HashSet<>();
        private int count;
    }
}
