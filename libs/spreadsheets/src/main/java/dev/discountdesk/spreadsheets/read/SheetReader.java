package dev.discountdesk.spreadsheets.read;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads one sheet row by row, as a person sees its cells. */
final class SheetReader implements AutoCloseable {
    private static final int LETTERS = 26;
    private static final Pattern ISO_DATE =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:T(\\d\\d:\\d\\d(?::\\d\\d)?)[\\d.]*Z?)?");

    /** A row with its cells that are not blank. */
    record SheetRow(int line, boolean hidden, SortedMap<Integer, Cell> cells) implements SourceRow {
        @Override
        public Cell at(int place) {
            return cells.getOrDefault(place, Cell.blank());
        }

        @Override
        public IntStream places() {
            return cells.keySet().stream().mapToInt(Integer::intValue);
        }
    }

    private final XmlPart xml;
    private final WorkbookBudget budget;
    private final List<Cell> sharedTexts;
    private final NumberFormats formats;
    private final MergedCells merged = new MergedCells();
    private final BitSet hiddenColumns = new BitSet();
    private int line;

    SheetReader(XmlPart xml, WorkbookBudget budget, List<Cell> sharedTexts, NumberFormats formats) {
        this.xml = xml;
        this.budget = budget;
        this.sharedTexts = sharedTexts;
        this.formats = formats;
    }

    /** The next row that holds anything, or null after the last. */
    @Nullable
    SheetRow next() throws XMLStreamException {
        while (xml.nextInside(0)) {
            if (xml.name().equals("row")) {
                SheetRow row = row();
                budget.endRow();
                if (!row.cells().isEmpty()) {
                    return row;
                }
            } else {
                noteLayout();
                budget.keep();
            }
        }
        return null;
    }

    /** Known after the last row, since a sheet lists them at its end. */
    MergedCells merged() {
        return merged;
    }

    boolean isHidden(int place) {
        return hiddenColumns.get(place);
    }

    /** 0 for A1, and 26 for AA1. */
    static int place(String address) {
        int number = 0;
        for (int index = 0;
                index < address.length() && address.charAt(index) >= 'A' && address.charAt(index) <= 'Z';
                index++) {
            number = Math.min(number * LETTERS + address.charAt(index) - 'A' + 1, Header.MAX_COLUMNS + 1);
        }
        return number - 1;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    private void noteLayout() {
        if (xml.name().equals("mergeCell")) {
            merged.add(xml.attribute("ref"));
        } else if (xml.name().equals("col") && xml.flag("hidden")) {
            int last = Math.min(Integer.parseInt(xml.attribute("max")), Header.MAX_COLUMNS);
            hiddenColumns.set(Math.min(Integer.parseInt(xml.attribute("min")), last) - 1, last);
        }
    }

    private SheetRow row() throws XMLStreamException {
        String number = xml.attribute("r");
        line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
        if (line < 1) {
            throw new XMLStreamException("A row has no number");
        }
        SheetRow row =
                new SheetRow(line, xml.flag("hidden") || xml.attribute("ht").equals("0"), new TreeMap<>());
        int place = -1;
        for (int outer = xml.depth(); xml.nextInside(outer); ) {
            if (xml.name().equals("c")) {
                int stated = place(xml.attribute("r"));
                place = stated < 0 ? place + 1 : stated;
                WorkbookBudget.require(place < Header.MAX_COLUMNS, "A sheet may have at most 16,384 columns.");
                Cell cell = cell();
                if (!cell.isBlank()) {
                    row.cells().put(place, cell);
                }
            }
        }
        return row;
    }

    /** A formula counts as its saved result. */
    private Cell cell() throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        String formula = null;
        String inline = null;
        for (int outer = xml.depth(); xml.nextInside(outer); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "f" -> formula = xml.text();
                case "is" -> inline = xml.richText();
                default -> {}
            }
        }
        if (inline != null) {
            return Cell.typed(inline);
        }
        if (value.isEmpty()) {
            return formula == null || type.equals("str") ? Cell.blank() : Cell.Broken.uncalculated(formula);
        }
        int styleIndex = style.isEmpty() ? 0 : Integer.parseInt(style);
        return switch (type) {
            case "s" -> sharedTexts.get(Integer.parseInt(value.strip()));
            case "str", "inlineStr" -> Cell.typed(XmlPart.unescape(value));
            case "e" -> Cell.Broken.error(value);
            case "b" -> new Cell.Text(value.equals("1") || value.equalsIgnoreCase("true") ? "TRUE" : "FALSE");
            case "d" -> isoDate(value, formats.showsTime(styleIndex));
            default -> formats.cell(value.strip(), styleIndex);
        };
    }

    private static Cell isoDate(String value, boolean showsTime) {
        Matcher date = ISO_DATE.matcher(value);
        if (!date.matches()) {
            return Cell.typed(value);
        }
        String time = requireNonNullElse(date.group(2), "");
        return new Cell.Day(time.matches("[0:]*") ? date.group(1) : date.group(1) + " " + time, false, showsTime);
    }
}
