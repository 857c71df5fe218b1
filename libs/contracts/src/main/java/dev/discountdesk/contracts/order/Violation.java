package dev.discountdesk.contracts.order;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.contracts.value.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with an order, or worth a warning.
 *
 * @param code a string, so that a reader need not know every rule
 * @param suggestion the first run of the requested days that would pass the overlap rules
 * @param didYouMean a listed discount type that is close to an unlisted one
 */
public record Violation(
        String code,
        Severity severity,
        String pointer,
        String detail,
        @Nullable Conflict conflict,
        @Nullable Period suggestion,
        @Nullable String didYouMean) {

    public enum Severity {
        ERROR,
        WARNING
    }

    /** What is in the way: a cycle or discount by its {@code id}, or another item by its {@code pointer}. */
    public record Conflict(
            @Nullable UUID id,
            @Nullable String pointer,
            LocalDate from,
            @Nullable LocalDate to) {
        public static Conflict with(UUID id, Period period) {
            return new Conflict(id, null, period.from(), period.to());
        }

        public static Conflict withItem(String pointer, Period period) {
            return new Conflict(null, pointer, period.from(), period.to());
        }
    }

    public Violation {
        requireNonNull(code, "code is missing");
        requireNonNull(severity, "severity is missing");
    }

    public Violation(
            String code,
            Severity severity,
            String pointer,
            String detail,
            @Nullable Conflict conflict,
            @Nullable Period suggestion) {
        this(code, severity, pointer, detail, conflict, suggestion, null);
    }

    public static Violation error(String code, String pointer, String detail) {
        return new Violation(code, Severity.ERROR, pointer, detail, null, null);
    }

    public static Violation warning(String code, String pointer, String detail) {
        return new Violation(code, Severity.WARNING, pointer, detail, null, null);
    }

    public static String itemPointer(int index) {
        return "#/items/" + index;
    }

    /** Whether an order with these violations is valid. */
    public static boolean noneBlocks(List<Violation> violations) {
        return violations.stream().noneMatch(violation -> violation.severity == Severity.ERROR);
    }
}
