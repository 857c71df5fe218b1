package dev.discountdesk.billing.pricing.domain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Rounds the parts of a sum so that they add up to the rounded sum. */
final class Rounding {
    private Rounding() {}

    /**
     * The sum is rounded half up, and each part down. The minor units left over go to the largest remainders, the
     * earlier part first in a tie.
     *
     * @param numerators the exact parts, each times the denominator
     */
    static List<BigDecimal> byLargestRemainder(List<BigDecimal> numerators, BigDecimal denominator, int decimals) {
        if (numerators.size() == 1) {
            return List.of(numerators.get(0).divide(denominator, decimals, RoundingMode.HALF_UP));
        }
        BigDecimal leftOver = numerators.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(denominator, decimals, RoundingMode.HALF_UP);
        List<BigDecimal> parts = new ArrayList<>();
        List<BigDecimal> remainders = new ArrayList<>();
        for (BigDecimal numerator : numerators) {
            BigDecimal part = numerator.divide(denominator, decimals, RoundingMode.DOWN);
            parts.add(part);
            remainders.add(numerator.subtract(part.multiply(denominator)));
            leftOver = leftOver.subtract(part);
        }
        BigDecimal minorUnit = BigDecimal.ONE.movePointLeft(decimals);
        IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.<Integer, BigDecimal>comparing(remainders::get)
                        .reversed())
                .limit(leftOver.movePointRight(decimals).longValueExact())
                .forEach(index -> parts.set(index, parts.get(index).add(minorUnit)));
        return parts;
    }
}
