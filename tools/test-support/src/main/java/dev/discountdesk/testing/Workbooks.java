package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Writes and reads XLSX files for the tests. */
public final class Workbooks {
    /** A number or a date that the sheet shows in this format. */
    public record Shown(Object value, String format) {}

    private Workbooks() {}

    /** An empty text leaves its cell out. */
    public static byte[] of(Stream<? extends List<?>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Workbook workbook = new Workbook(bytes, "Tests", "1.0");
        Worksheet sheet = workbook.newWorksheet("Import");
        int row = 0;
        for (var each = rows.iterator(); each.hasNext(); row++) {
            List<?> cells = each.next();
            for (int column = 0; column < cells.size(); column++) {
                write(sheet, row, column, cells.get(column));
            }
        }
        Unchecked.run(workbook::finish);
        return bytes.toByteArray();
    }

    /** The cells of a CSV file, all as text. */
    public static byte[] ofTexts(String csv) {
        return of(Unchecked.get(() -> CSVParser.parse(csv, CSVFormat.RFC4180)).stream()
                .map(CSVRecord::toList));
    }

    /** The rows of the first sheet as another library reads them, each cell with its type. */
    public static List<String> rowsOf(byte[] file) {
        return Unchecked.get(() -> {
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
                return workbook.getFirstSheet().read().stream()
                        .map(row -> row.stream()
                                .filter(Objects::nonNull)
                                .map(cell -> cell.getType() + " " + cell.getValue())
                                .collect(Collectors.joining(", ")))
                        .toList();
            }
        });
    }

    /** A small workbook whose sheet unpacks to so many MiB of rows. */
    public static byte[] unpackingTo(int mebibytes, String csv) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] rows = ("<row>" + " ".repeat(1013) + "</row>").repeat(1024).getBytes(UTF_8);
        Unchecked.run(() -> {
            Path small = Files.write(Files.createTempFile("workbook", ".xlsx"), ofTexts(csv));
            try (var in = new ZipFile(small.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
                    var out = new ZipOutputStream(bytes)) {
                out.setLevel(1);
                for (ZipEntry part : in.stream().toList()) {
                    out.putNextEntry(new ZipEntry(part.getName()));
                    String[] halves =
                            new String(in.getInputStream(part).readAllBytes(), UTF_8).split("(?=</sheetData>)", -1);
                    out.write(halves[0].getBytes(UTF_8));
                    if (halves.length > 1) {
                        for (int written = 0; written < mebibytes; written++) {
                            out.write(rows);
                        }
                        out.write(halves[1].getBytes(UTF_8));
                    }
                }
            }
        });
        return bytes.toByteArray();
    }

    /** The same archive, whose directory says that each part unpacks to 1,000 bytes. */
    public static byte[] understated(byte[] workbook) {
        ByteBuffer copy = ByteBuffer.wrap(workbook.clone()).order(ByteOrder.LITTLE_ENDIAN);
        String bytes = new String(workbook, ISO_8859_1);
        for (int entry = bytes.indexOf("PK\1\2"); entry >= 0; entry = bytes.indexOf("PK\1\2", entry + 1)) {
            copy.putInt(entry + 24, 1000);
        }
        return copy.array();
    }

    private static void write(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof Shown shown) {
            write(sheet, row, column, shown.value());
            sheet.style(row, column).format(shown.format()).set();
        } else if (cell instanceof LocalDate day) {
            sheet.value(row, column, day);
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (!cell.equals("")) {
            sheet.value(row, column, (String) cell);
        }
    }
}
