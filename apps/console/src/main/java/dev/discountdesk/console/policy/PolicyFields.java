package dev.discountdesk.console.policy;

import dev.discountdesk.console.api.ApiException;
import dev.discountdesk.console.api.Problem;
import dev.discountdesk.console.web.Fields;
import dev.discountdesk.console.web.TypedNumber;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the values of the policy's forms. A blank one is absent, and one that cannot be read saves nothing. */
final class PolicyFields {

    private PolicyFields() {}

    static @Nullable String percent(String typed, String what) {
        return typed.isEmpty() ? null : plain(TypedNumber.percent(typed), what);
    }

    static String amount(String typed, String currency, String what) {
        return plain(TypedNumber.amount(typed, currency), what);
    }

    static @Nullable Integer count(String typed, String what) {
        if (!typed.matches("\\d{0,9}")) {
            throw refusal(what, "Type a whole number.");
        }
        return typed.isEmpty() ? null : Integer.valueOf(typed);
    }

    static @Nullable LocalDate day(String typed, String what) {
        return typed.isEmpty() ? null : Fields.day(typed).orElseThrow(() -> refusal(what, "Pick a day."));
    }

    /** The lines of a text area that hold something, however the browser ends them. */
    static String lines(String typed) {
        return typed.lines().map(String::strip).filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    static ApiException refusal(String what, String why) {
        return new ApiException(Problem.of(400, what + " cannot be read", why));
    }

    private static String plain(TypedNumber number, String what) {
        if (number.fault() != null) {
            throw refusal(what, number.fault());
        }
        return number.plain();
    }
}
