package dev.discountdesk.platform.request;

import io.vertx.ext.web.RoutingContext;
import java.math.BigInteger;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code Prefer} header of RFC 7240. It is a wish, so one that cannot be read is ignored. */
public final class Prefer {
    private static final int MAX_WAIT_SECONDS = 30;
    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?([0-9]+)\"?\\s*(?:[,;]|$)");
    private static final Pattern STRICT = Pattern.compile("(?i)(?:^|,)\\s*handling\\s*=\\s*\"?strict\"?\\s*(?:[,;]|$)");

    private Prefer() {}

    /** How long the caller is willing to wait: zero if it does not say. */
    public static Duration waitOf(RoutingContext http) {
        return waitOf(header(http));
    }

    static Duration waitOf(String header) {
        Matcher wait = WAIT.matcher(header);
        return wait.find()
                ? Duration.ofSeconds(new BigInteger(wait.group(1))
                        .min(BigInteger.valueOf(MAX_WAIT_SECONDS))
                        .longValue())
                : Duration.ZERO;
    }

    /** Whether the caller wants an unknown query parameter refused rather than ignored. */
    static boolean isStrict(RoutingContext http) {
        return STRICT.matcher(header(http)).find();
    }

    private static String header(RoutingContext http) {
        return String.join(",", http.request().headers().getAll("Prefer"));
    }
}
