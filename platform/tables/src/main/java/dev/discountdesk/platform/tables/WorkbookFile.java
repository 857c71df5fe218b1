package dev.discountdesk.platform.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the rows of an XLSX workbook, from the one visible sheet that has them. */
final class WorkbookFile {
    /** How a workbook writes a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final WorkbookSurvey survey;
    private final NumberFormats formats;
    private Header bestHeader;

    private WorkbookFile(WorkbookSurvey survey, boolean datesFrom1904, List<Column> columns) {
        this.survey = survey;
        this.formats = new NumberFormats(datesFrom1904);
        this.bestHeader = Header.none(columns);
    }

    static Grid read(byte[] file, List<Column> columns) {
        try {
            WorkbookSurvey survey = WorkbookSurvey.of(file);
            ReadingOptions options = new ReadingOptions(survey.hasStyles(), false);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file), options)) {
                return new WorkbookFile(survey, workbook.isDate1904(), columns).read(workbook);
            }
        } catch (MalformedFileException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            // The reader meets damage with whatever unchecked exception it happens to run into.
            MalformedFileException refusal =
                    FileKind.unsupported("a damaged or cut-off workbook, or one in Strict Open XML");
            refusal.initCause(damaged);
            throw refusal;
        }
    }

    private Grid read(ReadableWorkbook workbook) throws IOException {
        Grid table = null;
        String tableSheet = "";
        for (Sheet sheet : workbook.getSheets().toList()) {
            Grid grid = sheet.getVisibility() == SheetVisibility.VISIBLE ? read(sheet) : null;
            if (grid == null || grid.rows().isEmpty()) {
                continue;
            }
            if (table != null) {
                throw MalformedFileException.at(
                        grid.header().line(),
                        "AMBIGUOUS_SHEET",
                        "The sheets " + tableSheet + " and " + Texts.excerpt(sheet.getName())
                                + " both have rows to import. Hide or remove one.");
            }
            table = grid;
            tableSheet = Texts.excerpt(sheet.getName());
        }
        return table == null ? new Grid(bestHeader) : table;
    }

    private @Nullable Grid read(Sheet sheet) throws IOException {
        MergedCells merged = new MergedCells(survey.mergesOf(sheet.getId()));
        Grid grid = null;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (var rows = stream.iterator(); rows.hasNext(); ) {
                var row = rows.next();
                if (row.getCellCount() == 0) {
                    continue;
                }
                int line = row.getCell(row.getCellCount() - 1).getAddress().getRow() + 1;
                IntFunction<Cell> stored =
                        place -> place < row.getCellCount() ? cell(row.getCell(place)) : Cell.blank();
                if (grid != null) {
                    grid.add(line, place -> merged.shown(line, place, stored.apply(place)));
                } else if (line <= Header.MAX_LINE) {
                    grid = gridUnder(
                            line, IntStream.range(0, row.getCellCount()).mapToObj(stored));
                } else {
                    break;
                }
            }
        }
        return grid;
    }

    /** Null if these cells are not the header. */
    private @Nullable Grid gridUnder(int line, Stream<Cell> cells) {
        Header header = new Header(line, cells.map(Cell::text).toList(), bestHeader.columns());
        if (header.isBetterThan(bestHeader)) {
            bestHeader = header;
        }
        return header.isComplete() ? new Grid(header) : null;
    }

    private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.blank();
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return formats.cell(number, cell.getDataFormatId(), cell.getDataFormatString());
        }
        if (value instanceof Boolean truth) {
            return new Cell.Text(truth ? "TRUE" : "FALSE");
        }
        if (value != null) {
            return Cell.typed(unescape(value.toString()));
        }
        boolean lacksResult = cell.getRawValue() == null || survey.hasUncalculatedFormulas();
        return cell.getFormula() != null && lacksResult ? new Cell.Uncalculated("=" + cell.getFormula()) : Cell.blank();
    }

    private static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
