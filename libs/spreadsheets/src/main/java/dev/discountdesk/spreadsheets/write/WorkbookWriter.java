package dev.discountdesk.spreadsheets.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes a workbook of one sheet, and keeps no row once it is written. A {@link LocalDate} becomes a date, a
 * {@link Number} a number, and anything else a text, so that an id keeps its zeros and nothing becomes a formula.
 */
public final class WorkbookWriter implements TableWriter {
    /** The rows of a sheet, with the header. */
    public static final int MAX_ROWS = 1 << 20;

    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private static final String CONTENT_TYPES = """
            <Types xmlns="%1$s/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="xml" ContentType="application/xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="%2$s.sheet.main+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="%2$s.styles+xml"/>
            <Override PartName="/xl/worksheets/sheet1.xml" ContentType="%2$s.worksheet+xml"/>
            </Types>""".formatted(PACKAGE, TYPE);
    private static final String PACKAGE_RELATIONS = """
            <Relationships xmlns="%s/relationships">
            <Relationship Id="rId1" Type="%s/officeDocument" Target="xl/workbook.xml"/>
            </Relationships>""".formatted(PACKAGE, RELATIONS);
    private static final String WORKBOOK = """
            <workbook xmlns="%s" xmlns:r="%s">
            <bookViews><workbookView/></bookViews><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets>
            </workbook>""".formatted(MAIN, RELATIONS);
    private static final String WORKBOOK_RELATIONS = """
            <Relationships xmlns="%1$s/relationships">
            <Relationship Id="rId1" Type="%2$s/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="rId2" Type="%2$s/styles" Target="styles.xml"/>
            </Relationships>""".formatted(PACKAGE, RELATIONS);
    /** The cell formats are: general, heading, text, date, two decimals and three decimals. */
    private static final String STYLES = """
            <styleSheet xmlns="%s">
            <numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="0.000"/></numFmts>
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
            <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs count="6">
            <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
            <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="2" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="165" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            </cellXfs>
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
            </styleSheet>""".formatted(MAIN);

    private static final String SHEET_START = """
            <worksheet xmlns="%s">
            <sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
            <sheetFormatPr defaultColWidth="16" defaultRowHeight="15"/><sheetData>""".formatted(MAIN);

    private static final int GENERAL = 0;
    private static final int HEADING = 1;
    private static final int TEXT = 2;
    private static final int DATE = 3;
    private static final int TWO_DECIMALS = 4;
    private static final int THREE_DECIMALS = 5;

    private static final int EXACT_DIGITS = 15;
    private static final int MAX_TEXT = 32_767;
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    /** Spreadsheets disagree on the numbers of earlier days. */
    private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);
    /** What XML cannot hold as it is, and what would pass for a workbook's own escape. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[&<>\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4}_)");

    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final ZipOutputStream zip = new ZipOutputStream(packed);
    private int line;

    @Override
    public byte[] write(List<List<?>> rows, boolean areLast) {
        try {
            if (line == 0) {
                start();
            }
            for (List<?> row : rows) {
                zip.write(row(row).getBytes(StandardCharsets.UTF_8));
            }
            if (areLast) {
                zip.write("</sheetData></worksheet>".getBytes(StandardCharsets.UTF_8));
                zip.close();
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        byte[] bytes = packed.toByteArray();
        packed.reset();
        return bytes;
    }

    /** A for 0, and AA for 26. */
    public static String columnLetters(int place) {
        return (place < 26 ? "" : columnLetters(place / 26 - 1)) + (char) ('A' + place % 26);
    }

    private void start() throws IOException {
        zip.setLevel(Deflater.BEST_SPEED);
        startPart("[Content_Types].xml", CONTENT_TYPES);
        startPart("_rels/.rels", PACKAGE_RELATIONS);
        startPart("xl/workbook.xml", WORKBOOK);
        startPart("xl/_rels/workbook.xml.rels", WORKBOOK_RELATIONS);
        startPart("xl/styles.xml", STYLES);
        startPart("xl/worksheets/sheet1.xml", SHEET_START);
    }

    private void startPart(String name, String xml) throws IOException {
        ZipEntry part = new ZipEntry(name);
        // The same rows give the same bytes.
        part.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
        zip.putNextEntry(part);
        zip.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + xml).getBytes(StandardCharsets.UTF_8));
    }

    private String row(List<?> cells) {
        if (++line > MAX_ROWS) {
            throw new IllegalStateException("The list has outgrown a sheet");
        }
        StringBuilder xml = new StringBuilder("<row r=\"").append(line).append("\">");
        for (int place = 0; place < cells.size(); place++) {
            Object cell = cells.get(place);
            if (cell != null) {
                xml.append("<c r=\"").append(columnLetters(place)).append(line).append('"');
                xml.append(content(cell)).append("</c>");
            }
        }
        return xml.append("</row>").toString();
    }

    private String content(Object cell) {
        if (cell instanceof LocalDate day && !day.isBefore(FIRST_DATE)) {
            return number(DATE, Long.toString(day.toEpochDay() - DAY_ZERO.toEpochDay()));
        }
        if (cell instanceof BigDecimal decimal) {
            int style = switch (decimal.scale()) {
                case 2 -> TWO_DECIMALS;
                case 3 -> THREE_DECIMALS;
                default -> GENERAL;
            };
            return decimal.stripTrailingZeros().precision() <= EXACT_DIGITS
                    ? number(style, decimal.toPlainString())
                    : text(decimal.toPlainString());
        }
        return cell instanceof Number ? number(GENERAL, cell.toString()) : text(cell.toString());
    }

    private static String number(int style, String value) {
        return " s=\"" + style + "\"><v>" + value + "</v>";
    }

    private String text(String text) {
        // Only a list of violations gets that long, and a spreadsheet would call the whole file damaged.
        String fitting = text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT - 1) + "…";
        String escaped = TO_ESCAPE
                .matcher(TextGuard.forWorkbook(fitting))
                .replaceAll(found -> escape(found.group().charAt(0)));
        return " s=\"" + (line == 1 ? HEADING : TEXT) + "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + escaped
                + "</t></is>";
    }

    private static String escape(char character) {
        return switch (character) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            default -> "_x" + HexFormat.of().withUpperCase().toHexDigits(character) + "_";
        };
    }
}
