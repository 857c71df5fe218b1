package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A decimal as it is written: with either decimal mark, grouped or not, and with units before and after it.
 *
 * @param withPoint its value if the point is the decimal mark, unless it cannot be
 * @param withComma the same for the comma. One of the two is there.
 * @param units what stands around the figure, such as a percent sign, or the $ and USD of {@code $5 USD}
 */
record WrittenNumber(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, List<String> units) {
    private static final int MAX_LENGTH = 60;
    /** The dot of "kr.5" ends the unit, and the ",-" of "5,-" stands for no decimals. */
    private static final Pattern PARTS = Pattern.compile(
            "(?<sign>[-+])? *(?<before>(?:[A-Z]{3}(?=\\.\\d)|[^\\d.,+-]|(?<=\\p{L})\\.)*?) *"
                    + "(?<innerSign>[-+])?(?<figure>(?:(?<!\\p{L})\\.|(?<=[A-Z]{3})\\.|,)?\\d(?:.*\\d)?)(?:[.,][-–—]{1,2})? *(?<after>\\D*)");

    /** How accountants write a negative: (15.00), €(15.00) or 15.00-. */
    private static final Pattern IN_BRACKETS = Pattern.compile("([^\\d()+-]*)\\(([^()+-]+)\\)([^\\d()+-]*)");

    private static final Pattern MINUS_LAST = Pattern.compile("([^+-]*[^.,+-])-([^\\d+-]*)");

    /** What most cells hold, which is worth a short cut. */
    private static final Pattern USUAL = Pattern.compile("\\d{1,15}(\\.\\d\\d?)?");

    private static final Pattern WITH_POINT = figure("\\.", ",");
    private static final Pattern WITH_COMMA = figure(",", "\\.");
    private static final Pattern NOTHING = Pattern.compile("(?i)(\\p{Sc} *)?[-–—]+( *\\p{Sc})?|n/a|null");

    static Optional<WrittenNumber> of(String cell) {
        if (USUAL.matcher(cell).matches()) {
            BigDecimal value = new BigDecimal(cell);
            return Optional.of(new WrittenNumber(value, value.scale() == 0 ? value : null, List.of()));
        }
        Matcher parts = PARTS.matcher(
                cell.length() > MAX_LENGTH
                        ? ""
                        : withMinusFirst(Texts.narrow(cell).replace('−', '-').replace('٫', ',')));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String figure = requireNonNullElse(parts.group("sign"), "")
                + requireNonNullElse(parts.group("innerSign"), "")
                + parts.group("figure");
        BigDecimal withPoint = reading(WITH_POINT, figure);
        BigDecimal withComma = reading(WITH_COMMA, figure);
        List<String> units = Stream.of(parts.group("before"), parts.group("after"))
                .map(String::strip)
                .filter(unit -> !unit.isEmpty())
                .toList();
        return withPoint == null && withComma == null
                ? Optional.empty()
                : Optional.of(new WrittenNumber(withPoint, withComma, units));
    }

    /** Empty for a cell that is no number. Of a format's label only a percent or currency sign is a unit. */
    static Optional<WrittenNumber> of(Cell cell) {
        if (cell instanceof Cell.Numeric number) {
            List<String> units = number.label().contains("%") ? List.of("%") : CurrencySigns.within(number.label());
            return Optional.of(new WrittenNumber(number.value(), number.value(), units));
        }
        return cell instanceof Cell.Text ? of(cell.text()) : Optional.empty();
    }

    /** Whether the cell is a dash or the like, which people put where there is no number. */
    static boolean isNothing(String cell) {
        return cell.length() <= MAX_LENGTH
                && !Character.isDigit(cell.charAt(0))
                && NOTHING.matcher(cell).matches();
    }

    static UnreadableCellException invalid() {
        return new UnreadableCellException("INVALID_NUMBER", "must be a number such as 12.5.");
    }

    UnreadableCellException ambiguous() {
        return new UnreadableCellException(
                "AMBIGUOUS_NUMBER",
                "may be " + asFraction().toPlainString() + " or "
                        + asThousands().toPlainString()
                        + ", and the file's other amounts do not settle it. Pass decimalMark=POINT or decimalMark=COMMA.",
                "decimalMark");
    }

    boolean isZero() {
        return asFraction().signum() == 0;
    }

    /** Whether it may be a count, as of cents: 500, 1,500, or the 500.0 that programs make of a number. */
    boolean mayBeCount() {
        BigDecimal value = asFraction();
        return units.isEmpty()
                && (isAmbiguous()
                        || (value.scale() <= 1 && value.stripTrailingZeros().scale() <= 0));
    }

    boolean isPercentage() {
        return units.equals(List.of("%"));
    }

    /** Whether its one mark may stand before three decimals or between thousands, as in 1,234. */
    boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /** The mark with which alone this is a number: COMMA for 12,5 and for 1.234.567. */
    Optional<DecimalMark> provenMark() {
        if (withPoint != null && withComma != null) {
            return Optional.empty();
        }
        return Optional.of(withPoint == null ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    /** The mark decides only if the number is ambiguous. */
    BigDecimal value(DecimalMark mark) {
        return requireNonNull(
                withPoint == null || (mark == DecimalMark.COMMA && withComma != null) ? withComma : withPoint);
    }

    /** 1.234 for 1,234. */
    BigDecimal asFraction() {
        return value(value(DecimalMark.POINT).scale() > 0 ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** 1234 for 1,234. Only for a number that is ambiguous. */
    BigDecimal asThousands() {
        return asFraction().movePointRight(3);
    }

    private static String withMinusFirst(String text) {
        Matcher brackets = IN_BRACKETS.matcher(text);
        if (brackets.matches() && brackets.group(2).chars().anyMatch(Character::isDigit)) {
            return "-" + brackets.group(1) + brackets.group(2) + brackets.group(3);
        }
        Matcher minus = MINUS_LAST.matcher(text);
        return minus.matches() ? "-" + minus.group(1) + minus.group(2) : text;
    }

    private static @Nullable BigDecimal reading(Pattern spelling, String text) {
        Matcher figure = spelling.matcher(text);
        if (!figure.matches()) {
            return null;
        }
        String group = figure.group("group");
        return new BigDecimal((group == null ? text : text.replace(group, "")).replace(',', '.'));
    }

    /** Thousands go in threes, or as in India: 12,34,567. */
    private static Pattern figure(String decimalMark, String groupMark) {
        String decimals = decimalMark + "\\d+";
        String plain = "(?:\\d+(?:" + decimals + ")?|" + decimals + ")(?:[eE][-+]?\\d{1,2})?";
        String grouped = "[1-9]\\d{0,2}(?<group>[ '’" + groupMark + "])"
                + "(?:(?:\\d{3}\\k<group>)*|(?<=^-?\\d{1,2},)(?:\\d{2},)+)\\d{3}(?:" + decimals + ")?";
        return Pattern.compile("[-+]?(?:" + plain + "|" + grouped + ")");
    }
}
