package dev.discountdesk.spreadsheets.read;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell that is merged over several rows is stored in the first, but a person reads it as part of each. */
final class MergedCells {
    private static final Pattern RANGE = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,9}):\\$?[A-Z]{1,3}\\$?(\\d{1,9})");

    private record Corner(int line, int place) {}

    private record Span(Cell cell, int lastLine) {}

    private final Map<Corner, Integer> lastLines = new HashMap<>();
    private final Map<Integer, Span> spansByPlace = new HashMap<>();

    /** Takes in a range such as B2:B5. */
    void add(String range) {
        Matcher ends = RANGE.matcher(range);
        if (ends.matches() && !ends.group(2).equals(ends.group(3))) {
            lastLines.put(
                    new Corner(Integer.parseInt(ends.group(2)), SheetReader.place(ends.group(1))),
                    Integer.valueOf(ends.group(3)));
        }
    }

    boolean isEmpty() {
        return lastLines.isEmpty();
    }

    /** What shows in this place. Ask line by line, from the top. */
    Cell shown(int line, int place, Cell stored) {
        Integer lastLine = lastLines.get(new Corner(line, place));
        if (lastLine != null) {
            spansByPlace.put(place, new Span(stored, lastLine));
        }
        Span span = spansByPlace.get(place);
        return span != null && line <= span.lastLine() ? span.cell() : stored;
    }
}
