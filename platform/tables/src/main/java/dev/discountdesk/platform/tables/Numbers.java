package dev.discountdesk.platform.tables;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a decimal with either decimal mark, with or without grouped thousands and a unit. */
final class Numbers {
    private static final int MAX_LENGTH = 60;
    private static final String UNIT = "%|\\p{Sc}|[A-Za-z]{3}";
    private static final Pattern WITH_UNIT =
            Pattern.compile("(?<before>" + UNIT + ")? *(?<figure>[-+]?[\\d.,].*?) *(?<after>" + UNIT + ")?");
    private static final Pattern WITH_POINT = figure("\\.", ",");
    private static final Pattern WITH_COMMA = figure(",", "\\.");

    /** The unit is a percent sign, a currency's sign or code, or empty. */
    record Quantity(BigDecimal value, String unit) {}

    private record Written(String figure, String unit) {}

    private Numbers() {}

    /** A cell with one reading has that reading. The mark decides only those with two, such as 1,234. */
    static Quantity read(String cell, @Nullable DecimalMark mark) {
        Written written = split(cell).orElseThrow(Numbers::invalid);
        Optional<BigDecimal> point = reading(written, DecimalMark.POINT);
        Optional<BigDecimal> comma = reading(written, DecimalMark.COMMA);
        if (mark == null
                && point.isPresent()
                && comma.isPresent()
                && point.get().compareTo(comma.get()) != 0) {
            BigDecimal fraction = point.get().min(comma.get());
            throw new UnreadableCellException(
                    "AMBIGUOUS_NUMBER",
                    "may be " + fraction.toPlainString() + " or "
                            + fraction.movePointRight(3).toPlainString()
                            + ", and the file's other numbers do not settle it."
                            + " Pass decimalMark=POINT or decimalMark=COMMA.");
        }
        Optional<BigDecimal> value = mark == DecimalMark.COMMA ? comma.or(() -> point) : point.or(() -> comma);
        return new Quantity(value.orElseThrow(Numbers::invalid), written.unit());
    }

    /** The mark with which alone this cell is a number: COMMA for 12,5 and for 1.234.567. */
    static Optional<DecimalMark> markProvenBy(String cell) {
        return split(cell).flatMap(written -> {
            List<DecimalMark> possible = Stream.of(DecimalMark.values())
                    .filter(mark -> reading(written, mark).isPresent())
                    .toList();
            return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
        });
    }

    private static Optional<Written> split(String cell) {
        if (cell.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher parts = WITH_UNIT.matcher(Texts.narrow(cell));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String unit = requireNonNullElse(parts.group("before"), "") + requireNonNullElse(parts.group("after"), "");
        return Optional.of(new Written(parts.group("figure"), unit));
    }

    private static Optional<BigDecimal> reading(Written written, DecimalMark mark) {
        Matcher figure = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(written.figure());
        if (!figure.matches()) {
            return Optional.empty();
        }
        String group = figure.group("group");
        String digits = group == null ? written.figure() : written.figure().replace(group, "");
        return Optional.of(new BigDecimal(digits.replace(',', '.')));
    }

    private static Pattern figure(String decimalMark, String groupMark) {
        String decimals = decimalMark + "\\d+";
        String plain = "(?:\\d+(?:" + decimals + ")?|" + decimals + ")(?:[eE][-+]?\\d{1,2})?";
        String grouped =
                "[1-9]\\d{0,2}(?<group>[ '’" + groupMark + "])\\d{3}(?:\\k<group>\\d{3})*(?:" + decimals + ")?";
        return Pattern.compile("[-+]?(?:" + plain + "|" + grouped + ")");
    }

    static UnreadableCellException invalid() {
        return new UnreadableCellException("INVALID_NUMBER", "must be a number such as 12.5.");
    }
}
