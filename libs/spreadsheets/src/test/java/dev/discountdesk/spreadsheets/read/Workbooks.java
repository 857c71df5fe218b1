package dev.discountdesk.spreadsheets.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds workbooks from raw XML, to get the cells that each kind of program writes. */
final class Workbooks {
    static final int DATE = 1;
    static final int PERCENT = 2;
    static final int ZEROS = 3;
    static final int GERMAN_DATE = 4;
    static final int LITERAL_PERCENT = 5;
    static final int PREFIXED = 6;
    static final int EUROS = 7;
    /** The format that a test gives to {@link #ownFormat}. */
    static final int OWN = 8;

    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String STYLES = """
            <styleSheet><numFmts>
              <numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="[$-407]dd\\.mm\\.yyyy;@"/>
              <numFmt numFmtId="166" formatCode="0.0&quot;%&quot;"/><numFmt numFmtId="167" formatCode="&quot;C&quot;-000"/>
              <numFmt numFmtId="168" formatCode="#,##0.00\\ &quot;Euros&quot;;[Red]\\-#,##0.00"/>
            <numFmt numFmtId="169" formatCode="OWN"/></numFmts><cellXfs>
              <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/><xf numFmtId="164"/><xf numFmtId="165"/>
              <xf numFmtId="166"/><xf numFmtId="167"/><xf numFmtId="168"/><xf numFmtId="169"/>
            </cellXfs></styleSheet>""";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private boolean from1904;
    private String ownFormat = "";

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    static String number(String value, int style) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    static String header(String... names) {
        return row(Stream.of(names).map(Workbooks::text).toArray(String[]::new));
    }

    Workbooks ownFormat(String code) {
        ownFormat = code.replace("<", "&lt;").replace("\"", "&quot;");
        return this;
    }

    Workbooks from1904() {
        from1904 = true;
        return this;
    }

    Workbooks sheet(String rows) {
        return sheet("visible", rows, "");
    }

    Workbooks sheet(String state, String rows, String afterRows) {
        int n = parts.size() + 1;
        sheets.append("<sheet name='Sheet%d' sheetId='%d' state='%s' r:id='r%d'/>".formatted(n, n, state, n));
        relations.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(n, n));
        return part(
                "xl/worksheets/sheet" + n + ".xml",
                "<worksheet><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>");
    }

    Workbooks part(String name, String content) {
        parts.put(name, content);
        return this;
    }

    byte[] bytes() {
        part("xl/styles.xml", STYLES.replace("OWN", ownFormat));
        part("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        part(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<workbookPr date1904='" + from1904 + "'/><sheets>" + sheets + "</sheets></workbook>");
        part(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/sharedStrings.xml' ContentType='" + TYPE + "sharedStrings+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        return zip();
    }

    byte[] zip() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDate.of(2027, 1, 1).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(Tables.utf8(part.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
