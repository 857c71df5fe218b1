package dev.discountdesk.platform.tables;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A workbook stores dates, percentages and ids with leading zeros as bare numbers. Their format tells them apart. */
final class NumberFormats {
    /** What a spreadsheet shows of a double. The digits beyond are noise, as in 7.000000000000001. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private static final int MAX_DECIMALS = 10;
    private static final int MAX_SCALE = 400;
    private static final long SECONDS_A_DAY = 86_400;
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(2_958_465);
    private static final int FIRST_OF_MARCH_1900 = 61;
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general");
    private static final Pattern DATE_PART = Pattern.compile("[ymdhs]");
    private static final Pattern MASK_PART = Pattern.compile("\"([^\"0]*)\"|\\\\([^0])|([-0])");

    private enum Meaning {
        NUMBER,
        PERCENTAGE,
        DATE
    }

    /** The mask spells out a format that only places digits, such as C-00000. For any other it is empty. */
    private record Format(Meaning meaning, String mask) {}

    private final boolean from1904;
    private final Map<Integer, Format> formats = new HashMap<>();

    NumberFormats(boolean from1904) {
        this.from1904 = from1904;
    }

    Cell cell(BigDecimal stored, @Nullable Integer formatId, @Nullable String formatCode) {
        if (Math.abs((long) stored.scale()) > MAX_SCALE || stored.precision() > MAX_SCALE) {
            return new Cell.Text("#NUM!");
        }
        Format format = formats.computeIfAbsent(
                requireNonNullElse(formatId, 0), id -> format(id, requireNonNullElse(formatCode, "")));
        if (format.meaning() == Meaning.DATE
                && stored.compareTo(BigDecimal.ONE) >= 0
                && stored.compareTo(LAST_SERIAL) <= 0) {
            return day(stored);
        }
        if (format.meaning() == Meaning.PERCENTAGE) {
            BigDecimal percent = withoutNoise(stored.movePointRight(2));
            return new Cell.Numeric(percent.toPlainString() + "%", percent, true);
        }
        BigDecimal value = withoutNoise(stored);
        boolean masked = !format.mask().isEmpty() && value.scale() <= 0 && value.signum() >= 0;
        return new Cell.Numeric(
                masked ? fill(format.mask(), value.toPlainString()) : value.toPlainString(), value, false);
    }

    private Cell day(BigDecimal serial) {
        long seconds = serial.multiply(BigDecimal.valueOf(SECONDS_A_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        long days = seconds / SECONDS_A_DAY;
        // The 1900 system counts a 29 February 1900 that never was.
        LocalDate dayZero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < FIRST_OF_MARCH_1900 ? 31 : 30);
        long time = seconds % SECONDS_A_DAY;
        return new Cell.Day(dayZero.plusDays(days) + (time == 0 ? "" : " " + LocalTime.ofSecondOfDay(time)));
    }

    private static BigDecimal withoutNoise(BigDecimal value) {
        return value.round(SHOWN_DIGITS)
                .setScale(MAX_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    private static Format format(int id, String code) {
        String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean builtIn = code.isEmpty();
        if (builtIn
                ? BUILT_IN_DATE.matcher(Integer.toString(id)).matches()
                : DATE_PART.matcher(bare).find()) {
            return new Format(Meaning.DATE, "");
        }
        if (builtIn ? id == 9 || id == 10 : bare.contains("%")) {
            return new Format(Meaning.PERCENTAGE, "");
        }
        boolean placesDigitsOnly =
                bare.contains("0") && MASK_PART.matcher(code).replaceAll("").isEmpty();
        return new Format(
                Meaning.NUMBER, placesDigitsOnly ? MASK_PART.matcher(code).replaceAll("$1$2$3") : "");
    }

    /** Fills the mask's zeros from the right. The first takes whatever digits are left. */
    private static String fill(String mask, String digits) {
        StringBuilder shown = new StringBuilder(mask);
        int left = digits.length();
        for (int place = mask.lastIndexOf('0'); place >= 0 && left > 0; place = mask.lastIndexOf('0', place - 1)) {
            shown.setCharAt(place, digits.charAt(--left));
        }
        return shown.insert(mask.indexOf('0'), digits, 0, left).toString();
    }
}
