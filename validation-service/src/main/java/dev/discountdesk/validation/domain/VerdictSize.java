package dev.discountdesk.validation.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.discountdesk.contracts.order.Violation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps a verdict within the 1 MiB that a broker takes by default, even if each of 500 items breaks most rules. */
final class VerdictSize {
    private static final int MAX_BYTES = 900_000;

    private VerdictSize() {}

    /** The first that fit, and the first of each code, so that the order's fate does not depend on the cut. */
    static List<Violation> thatFit(List<Violation> all) {
        List<Violation> kept = new ArrayList<>();
        Set<String> codes = new HashSet<>();
        int bytes = 0;
        for (Violation violation : all) {
            bytes += mostBytesOf(violation);
            if (codes.add(violation.code()) || bytes <= MAX_BYTES) {
                kept.add(violation);
            }
        }
        return kept;
    }

    /** As JSON. A code may be in any script. */
    private static int mostBytesOf(Violation violation) {
        return 100
                + violation.detail().getBytes(UTF_8).length
                + (violation.conflict() == null ? 0 : 100)
                + (violation.suggestion() == null ? 0 : 55)
                + (violation.didYouMean() == null
                        ? 0
                        : 20 + violation.didYouMean().getBytes(UTF_8).length);
    }
}
