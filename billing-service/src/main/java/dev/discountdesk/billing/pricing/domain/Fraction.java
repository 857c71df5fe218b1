package dev.discountdesk.billing.pricing.domain;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact amount, such as a thirtieth of 5.00, in its lowest terms. */
public record Fraction(BigInteger numerator, BigInteger denominator) {
    public static final Fraction ZERO = new Fraction(BigInteger.ZERO, BigInteger.ONE);

    public Fraction {
        BigInteger common = numerator.gcd(denominator);
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    static Fraction of(BigDecimal amount, BigInteger divisor) {
        BigDecimal decimal = amount.setScale(Math.max(0, amount.scale()), RoundingMode.UNNECESSARY);
        return new Fraction(decimal.unscaledValue(), divisor.multiply(BigInteger.TEN.pow(decimal.scale())));
    }

    /** Reads what {@link #toString} writes. */
    public static Fraction parse(String text) {
        int slash = text.indexOf('/');
        return new Fraction(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    Fraction plus(Fraction other) {
        if (isZero()) {
            return other;
        }
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    boolean isZero() {
        return numerator.signum() == 0;
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
