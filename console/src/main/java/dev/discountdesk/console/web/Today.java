package dev.discountdesk.console.web;

import java.time.LocalDate;
import java.time.ZoneId;

/** The date where the console runs. It places the timeline and fills in forms, and no verdict depends on it. */
public final class Today {

    private Today() {}

    public static LocalDate date() {
        return LocalDate.now(ZoneId.systemDefault());
    }
}
