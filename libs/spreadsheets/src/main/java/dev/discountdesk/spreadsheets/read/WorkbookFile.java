package dev.discountdesk.spreadsheets.read;

import dev.discountdesk.spreadsheets.read.SheetReader.SheetRow;
import dev.discountdesk.spreadsheets.read.WorkbookArchive.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Reads the rows of an XLSX workbook, from the sheet that the caller names, or the one visible sheet that has them. */
final class WorkbookFile {
    private static final int MAX_NAMED = 20;

    /** What the top of a sheet shows: its best header, and whether anything stands below that. */
    private record Outline(Sheet sheet, Header header, boolean hasRows, boolean isBlank) {
        boolean isTable() {
            return hasRows && header.hasMostRequiredColumns();
        }
    }

    private final WorkbookArchive archive;
    private final Headings headings;

    private WorkbookFile(WorkbookArchive archive, Headings headings) {
        this.archive = archive;
        this.headings = headings;
    }

    static Grid read(byte[] file, Headings headings, @Nullable String sheet) {
        WorkbookBudget.require(
                countParts(file) <= WorkbookBudget.MAX_PARTS, "A workbook may have at most 10,000 parts.");
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            return new WorkbookFile(new WorkbookArchive(zip), headings).read(sheet);
        } catch (MalformedFileException refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // Damage shows as whatever unchecked exception the zip, the XML or a number happens to run into.
            MalformedFileException refusal = MalformedFileException.of(
                    "UNSUPPORTED_FILE",
                    "The file is a damaged or cut-off workbook. Save it again. With curl, send it with --data-binary, not -d.");
            refusal.initCause(damaged);
            throw refusal;
        }
    }

    private Grid read(@Nullable String name) throws IOException, XMLStreamException {
        Sheet named = name == null ? null : named(name);
        List<Outline> outlines = new ArrayList<>();
        for (Sheet sheet : archive.sheets()) {
            if (sheet.visible() || sheet.equals(named)) {
                outlines.add(outline(sheet));
            }
        }
        Outline chosen = named == null
                ? choose(outlines)
                : outlines.stream()
                        .filter(outline -> outline.sheet().equals(named))
                        .findFirst()
                        .orElseThrow();
        Grid grid = rowsOf(chosen);
        outlines.stream()
                .filter(other -> !other.equals(chosen) && !other.isBlank())
                .limit(MAX_NAMED)
                .forEach(other -> grid.notices()
                        .add(new Notice(
                                "OTHER_SHEET",
                                "Only the sheet " + shown(chosen.sheet()) + " is imported, and not "
                                        + shown(other.sheet()) + ".",
                                null,
                                null)));
        return grid;
    }

    private Sheet named(String name) {
        return archive.sheets().stream()
                .filter(sheet ->
                        Texts.normalized(sheet.name().strip()).equalsIgnoreCase(Texts.normalized(name.strip())))
                .findFirst()
                .orElseThrow(() -> MalformedFileException.of(
                        "SHEET_NOT_FOUND",
                        "There is no sheet " + Texts.excerpt(name) + ". The workbook has "
                                + shown(archive.sheets().stream()) + ".",
                        "sheet"));
    }

    /** If no sheet has a table, the one that comes closest, so that its faults can be named. */
    private Outline choose(List<Outline> outlines) {
        List<Outline> tables = outlines.stream().filter(Outline::isTable).toList();
        if (tables.size() > 1) {
            throw MalformedFileException.at(
                    tables.get(1).header().line(),
                    "AMBIGUOUS_SHEET",
                    "More than one sheet has rows to import: "
                            + shown(tables.stream().map(Outline::sheet)) + ". Pass sheet=NAME to choose one.",
                    "sheet");
        }
        return (tables.isEmpty() ? outlines : tables)
                .stream()
                        .reduce((best, other) -> other.header().isBetterThan(best.header()) ? other : best)
                        .orElseThrow(
                                () -> MalformedFileException.of("EMPTY_FILE", "The workbook has no visible sheet."));
    }

    private Outline outline(Sheet sheet) throws IOException, XMLStreamException {
        Header best = Header.none(headings);
        int lastLine = 0;
        try (SheetReader reader = archive.open(sheet)) {
            for (SheetRow row = reader.next(); row != null; row = reader.next()) {
                lastLine = row.line();
                if (best.isComplete() || row.line() > Header.MAX_LINE) {
                    break;
                }
                Header header = asHeader(row);
                best = header.isBetterThan(best) ? header : best;
            }
        }
        return new Outline(sheet, best, lastLine > best.line(), lastLine == 0);
    }

    private Header asHeader(SheetRow row) {
        SortedMap<Integer, String> texts = new TreeMap<>();
        row.cells().forEach((place, cell) -> texts.put(place, cell.text()));
        return new Header(row.line(), texts, texts.lastKey() + 1, headings);
    }

    private Grid rowsOf(Outline outline) throws IOException, XMLStreamException {
        Header header = outline.header();
        Grid grid = new Grid(header, false);
        try (SheetReader reader = archive.open(outline.sheet())) {
            for (SheetRow row = reader.next(); row != null; row = reader.next()) {
                if (row.line() > header.line()) {
                    grid.add(row);
                }
            }
            if (!reader.merged().isEmpty()) {
                grid.spread(reader.merged());
            }
            for (int index = 0; index < header.columns().size(); index++) {
                Column column = header.columns().get(index);
                int place = header.placeOf(index);
                if (place >= 0 && reader.isHidden(place) && column.kind() != Column.Kind.REMARK) {
                    String detail = header.label(place) + " is hidden, and is imported too. Pass columns="
                            + header.nameOf(place) + ":ignore to leave it out.";
                    grid.notices().add(new Notice("HIDDEN_COLUMN", detail, header.line(), column.name()));
                }
            }
        }
        return grid;
    }

    /** Counts the signatures of the zip directory's entries, since opening the zip takes memory for each. */
    private static int countParts(byte[] file) {
        int parts = 0;
        for (int i = 0; i + 3 < file.length; i++) {
            parts += file[i] == 'P' && file[i + 1] == 'K' && file[i + 2] == 1 && file[i + 3] == 2 ? 1 : 0;
        }
        return parts;
    }

    private static String shown(Stream<Sheet> sheets) {
        return sheets.limit(MAX_NAMED).map(WorkbookFile::shown).collect(Collectors.joining(", "));
    }

    private static String shown(Sheet sheet) {
        return Texts.excerpt(sheet.name());
    }
}
