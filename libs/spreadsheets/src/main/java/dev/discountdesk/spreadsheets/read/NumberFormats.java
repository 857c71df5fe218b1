package dev.discountdesk.spreadsheets.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A workbook stores dates, percentages and ids with leading zeros as bare numbers. Their format tells them apart. */
final class NumberFormats {
    /** What a spreadsheet shows of a double. The digits beyond are noise, as in 7.000000000000001. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private static final int MAX_DECIMALS = 10;
    private static final int MAX_SCALE = 400;
    private static final int MAX_REMEMBERED = 10_000;
    private static final long MILLIS_PER_DAY = 86_400_000;
    private static final BigDecimal AFTER_LAST_SERIAL = BigDecimal.valueOf(2_958_466);
    private static final int FIRST_OF_MARCH_1900 = 61;
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private record Stored(String number, int style) {}

    private final Map<String, String> codesById = new HashMap<>();
    private final List<String> idsByStyle = new ArrayList<>();
    private final Map<String, List<NumberFormat>> sectionsById = new HashMap<>();
    // Most sheets repeat a few dates and numbers on every row.
    private final Map<Stored, Cell> cells = new HashMap<>();
    private boolean from1904;

    void countDaysFrom1904() {
        from1904 = true;
    }

    void define(String id, String code) {
        codesById.put(id, code);
    }

    /** Styles are numbered as they come. */
    void addStyle(String formatId) {
        idsByStyle.add(formatId);
    }

    Cell cell(String number, int style) {
        if (cells.size() == MAX_REMEMBERED) {
            cells.clear();
        }
        return number.length() > MAX_SCALE
                ? Cell.Broken.error("#NUM!")
                : cells.computeIfAbsent(new Stored(number, style), any -> shown(new BigDecimal(number), style));
    }

    boolean showsTime(int style) {
        return sectionsOf(style).get(0).meaning() == NumberFormat.Meaning.DATE_AND_TIME;
    }

    private Cell shown(BigDecimal stored, int style) {
        if (Math.abs((long) stored.scale()) > MAX_SCALE) {
            return Cell.Broken.error("#NUM!");
        }
        NumberFormat format = sectionsOf(style).stream()
                .filter(section -> section.takes(stored))
                .findFirst()
                .orElse(NumberFormat.GENERAL);
        boolean isMonth = format.meaning() == NumberFormat.Meaning.MONTH;
        boolean showsTime = format.meaning() == NumberFormat.Meaning.DATE_AND_TIME;
        if (isMonth || showsTime || format.meaning() == NumberFormat.Meaning.DATE) {
            return stored.compareTo(BigDecimal.ONE) >= 0 && stored.compareTo(AFTER_LAST_SERIAL) < 0
                    ? new Cell.Day(day(stored), isMonth, showsTime)
                    : number(stored, NumberFormat.GENERAL);
        }
        return number(stored, format);
    }

    private static Cell number(BigDecimal stored, NumberFormat format) {
        boolean isPercentage = format.meaning() == NumberFormat.Meaning.PERCENTAGE;
        BigDecimal value = (isPercentage ? stored.movePointRight(2) : stored)
                .round(SHOWN_DIGITS)
                .setScale(MAX_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        boolean masked = !format.mask().isEmpty() && value.scale() <= 0 && value.signum() >= 0;
        String text = masked ? format.fill(value.toPlainString()) : value.toPlainString() + (isPercentage ? "%" : "");
        return new Cell.Numeric(text, value, format.label(), value.scale() > format.decimals());
    }

    /** To the millisecond, so that 23:59:59.999 stays on its day. */
    private String day(BigDecimal serial) {
        long millis = serial.multiply(BigDecimal.valueOf(MILLIS_PER_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        long days = millis / MILLIS_PER_DAY;
        // The 1900 system counts a 29 February 1900 that never was.
        LocalDate dayZero =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < FIRST_OF_MARCH_1900 ? 31 : 30);
        long second = millis % MILLIS_PER_DAY / 1000;
        return dayZero.plusDays(days) + (second == 0 ? "" : " " + LocalTime.ofSecondOfDay(second));
    }

    private List<NumberFormat> sectionsOf(int style) {
        if (sectionsById.size() == MAX_REMEMBERED) {
            sectionsById.clear();
        }
        return sectionsById.computeIfAbsent(
                style >= 0 && style < idsByStyle.size() ? idsByStyle.get(style) : "",
                id -> NumberFormat.parse(codesById.getOrDefault(id, builtIn(id))));
    }

    /** As much of the formats that a workbook need not spell out as matters here. */
    private static String builtIn(String id) {
        return switch (id) {
            case "1", "3", "37", "38", "41" -> "#,##0";
            case "2", "4", "39", "40", "43" -> "#,##0.00";
            case "5", "6", "42" -> "$#,##0";
            case "7", "8", "44" -> "$#,##0.00";
            case "9" -> "0%";
            case "10" -> "0.00%";
            case "17" -> "mmm-yy";
            case "22" -> "m/d/yy h:mm";
            default -> BUILT_IN_DATE.matcher(id).matches() ? "yyyy-mm-dd" : "General";
        };
    }
}
