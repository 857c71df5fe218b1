package dev.discountdesk.spreadsheets.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.spreadsheets.write.Csv;
import dev.discountdesk.spreadsheets.write.WorkbookWriter;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** What the product writes comes back in as it was. */
class OwnFilesTest {
    @Property(seed = "20270301", tries = 500)
    void aRowIsReadBackFromEitherForm(
            @ForAll("texts") String reason,
            @ForAll @IntRange(max = 2_958_463) int days,
            @ForAll @LongRange(min = -9_999_999_999_999_999L, max = 9_999_999_999_999_999L) long digits) {
        LocalDate day = LocalDate.of(1900, 1, 1).plusDays(days);
        BigDecimal amount = BigDecimal.valueOf(digits, 4);
        List<List<?>> rows =
                List.of(List.of("client", "from", "amount", "reason"), List.of("00555", day, amount, reason));
        StringBuilder csv = new StringBuilder();
        rows.forEach(row -> Csv.appendRow(csv, row));

        for (byte[] file : List.of(Tables.utf8(csv.toString()), new WorkbookWriter().write(rows, true))) {
            Row row = Tables.table(file).iterator().next();

            assertThat(Stream.of(Tables.CLIENT, Tables.FROM, Tables.REASON).map(row::get))
                    .containsExactly("00555", day.toString(), reason);
            assertThat(new BigDecimal(row.get(Tables.AMOUNT))).isEqualByComparingTo(amount);
        }
    }

    /** The file is a workbook of {@link WorkbookWriter} that LibreOffice Calc 7.4 has opened and saved. */
    @Example
    void aWorkbookIsTheSameAfterASpreadsheetHasSavedIt() throws IOException {
        try (InputStream saved = OwnFilesTest.class.getResourceAsStream("/saved-by-libreoffice.xlsx")) {
            assertThat(Tables.rows(saved.readAllBytes()))
                    .containsExactly(
                            "2: 00555|2027-03-01|9999-12-31|12.125|Łódź „Größe“ 東京 <&>\nsecond line",
                            "3: 1-2|1900-01-01|1.25|KWD|#N/A",
                            "4: 1234567890123456789|2027-03-01|999999999999.99|EUR|_x000D_ @a\tb");
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "=",
                        "'",
                        "+",
                        "-",
                        "@",
                        "\"",
                        "007",
                        "=\"007\"",
                        "#N/A",
                        "_x000D_",
                        "a\rb",
                        "a\nb",
                        "a\u0001b",
                        "<&>",
                        "é😀",
                        "a, b;")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(parts -> String.join("", parts));
    }
}
