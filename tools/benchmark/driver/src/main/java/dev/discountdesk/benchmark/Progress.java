package dev.discountdesk.benchmark;

import dev.discountdesk.benchmark.load.Sample;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;

/** What a run tells while it goes on. */
public final class Progress {
    private Progress() {}

    public static void say(String message) {
        System.out.printf("%tT  %s%n", LocalTime.now(ZoneId.systemDefault()), message);
    }

    public static String describe(Object result) {
        return result instanceof Sample millis
                ? String.format(
                        Locale.ROOT, "median %.2f ms, 99th percentile %.2f ms", millis.median(), millis.percentile(99))
                : String.format(Locale.ROOT, "%,.0f orders/s", (Double) result);
    }
}
