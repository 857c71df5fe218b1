package dev.discountdesk.platform.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** A cell that is merged over several rows is stored in the first, but a person reads it as part of each. */
final class MergedCells {
    private record Corner(int line, int place) {}

    private record Span(Cell cell, int lastLine) {}

    private final Map<Corner, Integer> lastLines = new HashMap<>();
    private final Map<Integer, Span> spansByPlace = new HashMap<>();

    MergedCells(List<CellRangeAddress> ranges) {
        ranges.forEach(range ->
                lastLines.put(new Corner(range.getFirstRow() + 1, range.getFirstColumn()), range.getLastRow() + 1));
    }

    /** What shows in this place. Ask line by line, from the top. */
    Cell shown(int line, int place, Cell stored) {
        if (lastLines.isEmpty()) {
            return stored;
        }
        Integer lastLine = lastLines.get(new Corner(line, place));
        if (lastLine != null) {
            spansByPlace.put(place, new Span(stored, lastLine));
        }
        Span span = spansByPlace.get(place);
        return span != null && line <= span.lastLine() ? span.cell() : stored;
    }
}
