package dev.discountdesk.localstack.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The sample's request bodies. Their dates count months from the current one: {@code {first-2}} is the first day of
 * the month before last, {@code {mid+0}} the 15th of this month, {@code {last+1}} the last day of the next.
 * {@code {eve+0}} is the 14th, on which a cycle from the 15th ends.
 */
final class DemoScript {

    private static final Pattern RELATIVE_DAY = Pattern.compile("\\{(first|eve|mid|last)([+-]\\d+)}");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final YearMonth thisMonth;

    DemoScript(YearMonth thisMonth) {
        this.thisMonth = thisMonth;
    }

    JsonNode read(String name) throws IOException {
        try (InputStream file = DemoScript.class.getResourceAsStream("/demo/" + name)) {
            if (file == null) {
                throw new FileNotFoundException("demo/" + name + " is not on the class path");
            }
            return JSON.readTree(withDates(new String(file.readAllBytes(), StandardCharsets.UTF_8)));
        }
    }

    String withDates(String text) {
        return RELATIVE_DAY.matcher(text).replaceAll(match -> day(match).toString());
    }

    private LocalDate day(MatchResult match) {
        YearMonth month = thisMonth.plusMonths(Integer.parseInt(match.group(2)));
        return switch (match.group(1)) {
            case "first" -> month.atDay(1);
            case "eve" -> month.atDay(14);
            case "mid" -> month.atDay(15);
            default -> month.atEndOfMonth();
        };
    }
}
