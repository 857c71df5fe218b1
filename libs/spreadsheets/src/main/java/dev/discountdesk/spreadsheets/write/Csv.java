package dev.discountdesk.spreadsheets.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 rows in which text stays text when a spreadsheet opens them. */
public final class Csv {
    private Csv() {}

    /** A {@link TableWriter}. CSV has no ending, so the last rows are written like any others. */
    public static byte[] write(List<List<?>> rows, boolean areLast) {
        StringBuilder text = new StringBuilder();
        rows.forEach(cells -> appendRow(text, cells));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    public static void appendRow(StringBuilder file, List<?> cells) {
        try {
            boolean isFirst = true;
            for (Object cell : cells) {
                if (cell == null && !isFirst) {
                    file.append(',');
                } else if (cell instanceof UUID || cell instanceof LocalDate) {
                    // These never need quotes, and looking for the need costs more than all the rest.
                    file.append(isFirst ? "" : ",").append(cell);
                } else {
                    CSVFormat.RFC4180.print(inert(cell), file, isFirst);
                }
                isFirst = false;
            }
            CSVFormat.RFC4180.println(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable String inert(@Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return cell == null ? null : TextGuard.forCsv(cell.toString());
    }
}
