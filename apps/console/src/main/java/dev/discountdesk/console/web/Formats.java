package dev.discountdesk.console.web;

import dev.discountdesk.console.api.Address;
import dev.discountdesk.console.api.Change;
import dev.discountdesk.console.api.Dated;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How values are written on the pages. Templates call these as members: {@code {discount.from.written}}. */
@TemplateExtension
public final class Formats {

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);
    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

    private static final char NO_BREAK_SPACE = 0xA0;
    private static final String DATE = "\\d{4}-\\d\\d-\\d\\d";
    // Codes are upper case and ids hold no space, so these words tell the API's dates from a name that looks like one.
    private static final Pattern DATE_IN_A_SENTENCE =
            Pattern.compile("(?<=from |to |active on |day \\()" + DATE + "|" + DATE + "(?= to | onwards)");

    private Formats() {}

    public static String written(LocalDate day) {
        return DAY.format(day);
    }

    static String written(Instant moment) {
        return MOMENT.format(moment);
    }

    public static String through(LocalDate from, @Nullable LocalDate to) {
        if (from.equals(to)) {
            return written(from);
        }
        return to == null ? "from " + written(from) + ", no end" : written(from) + " – " + written(to);
    }

    static String period(Dated dated) {
        return through(dated.from(), dated.to());
    }

    public static String asService(String code) {
        return code.equals("*") ? "all services" : code;
    }

    /** Where a move puts the days, as the end of a sentence. Empty for any other change. */
    static String destination(Change change) {
        return movedTo(change.toService(), change.resumeOn());
    }

    public static String movedTo(@Nullable String service, @Nullable LocalDate resumeOn) {
        return (service == null ? "" : " to " + service)
                + (resumeOn == null ? "" : ", to resume on " + written(resumeOn));
    }

    /** An SVG length. */
    static String percent(Double share) {
        return String.format(Locale.ROOT, "%.3f%%", share);
    }

    static String grouped(Integer number) {
        return String.format(Locale.US, "%,d", number);
    }

    public static String counting(Integer number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A decimal with its thousands marked, and as many decimals as it came with. */
    static String asMoney(String decimal) {
        BigDecimal amount = new BigDecimal(decimal);
        NumberFormat format = NumberFormat.getNumberInstance(Locale.US);
        format.setMinimumFractionDigits(amount.scale());
        format.setMaximumFractionDigits(amount.scale());
        return format.format(amount);
    }

    /** A state or an event as a word. An order that broke a rule is "Refused" on every page. */
    static String asWord(String code) {
        if (code.equals("INVALID") || code.equals("INVALIDATED")) {
            return "Refused";
        }
        return code.isEmpty()
                ? code
                : code.charAt(0) + code.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static String inPlainWords(String sentence) {
        return withDatesWritten(Wording.plain(sentence));
    }

    /** A sentence from the API, its dates written as on the rest of the page and each kept on one line. */
    static String withDatesWritten(String sentence) {
        return DATE_IN_A_SENTENCE
                .matcher(sentence)
                .replaceAll(date -> Fields.day(date.group())
                        .map(day -> written(day).replace(' ', NO_BREAK_SPACE))
                        .orElse(date.group()));
    }

    /** Who did it, or nothing if login was off. */
    static String asByline(String user) {
        return user.equals("anonymous") ? "" : " by " + user;
    }

    static String encoded(String text) {
        return Address.encode(text);
    }
}
