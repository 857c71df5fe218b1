package dev.discountdesk.order.domain;

import dev.discountdesk.contracts.value.Days;
import dev.discountdesk.contracts.value.InvalidValueException;
import java.time.LocalDate;

/**
 * The first day that a reversal undoes.
 *
 * @param sparesBilledDays whether it also starts no earlier than the day after each client's last billed one
 */
public record ReversalStart(LocalDate day, boolean sparesBilledDays) {
    public static final ReversalStart WHOLE = new ReversalStart(Days.FIRST, false);

    private static final String UNBILLED = "unbilled";

    public static ReversalStart parse(String text) {
        if (text.equalsIgnoreCase(UNBILLED)) {
            return new ReversalStart(Days.FIRST, true);
        }
        try {
            return new ReversalStart(Days.parse(text), false);
        } catch (InvalidValueException notADay) {
            throw new InvalidValueException(notADay.code(), notADay.getMessage() + " It may also be " + UNBILLED + ".");
        }
    }

    /** The words for the days that it undoes, with a leading space unless they are all days. */
    public String inWords() {
        if (sparesBilledDays) {
            return " after the last billed day";
        }
        return equals(WHOLE) ? "" : " from " + day + " on";
    }
}
