package dev.discountdesk.platform.request;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.value.InvalidValueException;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.problem.Fault;
import dev.discountdesk.platform.problem.Problem;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the query and headers of a request, and gathers their faults. An empty value counts as absent. */
public final class Parameters {
    private static final Pattern UUID_FORM = Pattern.compile("(?i)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private final RoutingContext http;
    private final List<Fault> faults = new ArrayList<>();

    public Parameters(RoutingContext http) {
        this.http = http;
    }

    /** Counts each query parameter that the route's OpenAPI operation does not list as a fault. */
    public Parameters strict() {
        faults.addAll(StrictQueries.unknownIn(http));
        return this;
    }

    public <T> @Nullable T query(String name, Function<String, T> parser) {
        return parse(name, http.queryParam(name), parser);
    }

    public <T> @Nullable T header(String name, Function<String, T> parser) {
        return parse(name, http.request().headers().getAll(name), parser);
    }

    public boolean flag(String name, boolean usual) {
        return requireNonNullElse(query(name, Parameters::bool), usual);
    }

    /** Reads {@code limit} and {@code after}. */
    public <K> PageRequest<K> page(Function<List<String>, K> key) {
        return page(key, PageRequest.MAX_LIMIT);
    }

    public <K> PageRequest<K> page(Function<List<String>, K> key, int maxLimit) {
        Integer limit = query("limit", text -> PageRequest.parseLimit(text, maxLimit));
        return new PageRequest<>(
                requireNonNullElse(limit, PageRequest.USUAL_LIMIT), query("after", cursor -> Cursor.read(cursor, key)));
    }

    List<Fault> faults() {
        return faults;
    }

    /** For a list that has no filters. */
    public static <K> PageRequest<K> onlyPage(RoutingContext http, Function<List<String>, K> key) {
        Parameters parameters = new Parameters(http);
        PageRequest<K> page = parameters.page(key);
        parameters.check();
        return page;
    }

    /** Throws the 400 that names every fault found so far. */
    public void check() {
        if (!faults.isEmpty()) {
            throw Problem.malformed(faults, faults.size()).exception();
        }
    }

    /** Reads an id in the path that callers make up themselves, such as a client's. A malformed one is a 400. */
    public static <T> T path(String name, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (InvalidValueException invalid) {
            throw Problem.malformed(fault(name, text, invalid)).exception();
        }
    }

    /** Reads an id in the path that the service gave out. A malformed one cannot exist, so it is not found. */
    public static UUID id(String text, Supplier<? extends RuntimeException> notFound) {
        if (!UUID_FORM.matcher(text).matches()) {
            throw notFound.get();
        }
        return UUID.fromString(text);
    }

    public static UUID uuid(String text) {
        return id(text, () -> new InvalidValueException("INVALID_FORMAT", "must be a UUID."));
    }

    /** A parser for the constants of an enum, in any letter case. */
    public static <E extends Enum<E>> Function<String, E> oneOf(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        return text -> constants.stream()
                .filter(constant -> constant.name().equalsIgnoreCase(text))
                .findAny()
                .orElseThrow(() -> new InvalidValueException(
                        "INVALID_VALUE",
                        "must be one of " + constants.stream().map(Enum::name).collect(Collectors.joining(", "))
                                + "."));
    }

    public static boolean bool(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new InvalidValueException("INVALID_VALUE", "must be true or false.");
        }
        return Boolean.parseBoolean(text);
    }

    private <T> @Nullable T parse(String name, List<String> values, Function<String, T> parser) {
        if (values.size() > 1) {
            faults.add(new Fault.InParameter("REPEATED_FIELD", name, name + " is given more than once.", null));
        } else if (values.size() == 1 && !values.get(0).isEmpty()) {
            try {
                return parser.apply(Text.storable(values.get(0)));
            } catch (InvalidValueException invalid) {
                faults.add(fault(name, values.get(0), invalid));
            }
        }
        return null;
    }

    private static Fault fault(String name, String text, InvalidValueException invalid) {
        return new Fault.InParameter(invalid.code(), name, name + " " + invalid.getMessage(), Text.excerpt(text));
    }
}
