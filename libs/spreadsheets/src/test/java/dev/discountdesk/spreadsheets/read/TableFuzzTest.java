package dev.discountdesk.spreadsheets.read;

import static dev.discountdesk.spreadsheets.read.Tables.rows;
import static dev.discountdesk.spreadsheets.read.Tables.utf8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class TableFuzzTest {
    private static final String SEED = "20270301";
    private static final String CSV = "Title\nclient,from,percent,amount,currency,reason\n"
            + "00417,2027-03-01,12.5%,,,\"Fidélité, \"\"gold\"\"\"\r\nACME,3/4/2027 0:00,,\"1,234.50\",EUR,x\n";
    private static final String SHEET = Workbooks.header("client", "from", "percent")
            + "<row r='2'><c r='A2' s='3'><v>417</v></c><c r='B2' s='1'><v>46447</v></c><c r='C2' s='2'><f>1/8</f><v>0.125</v></c></row>";

    @Property(seed = SEED, tries = 500)
    void everyDayIsReadBackFromEverySpelling(
            @ForAll @IntRange(max = 2_958_463) int days, @ForAll("dateSpellings") String spelling) {
        LocalDate day = LocalDate.of(1900, 1, 1).plusDays(days);
        String written = DateTimeFormatter.ofPattern(spelling, Locale.US).format(day.atStartOfDay());
        Notation notation = new Notation(spelling.startsWith("M") ? DateOrder.MDY : DateOrder.DMY, null);

        assertThat(rows(utf8("client;from\nA;" + written), ReadOptions.of(notation)))
                .containsExactly("2: A|" + day);
    }

    @Property(seed = SEED, tries = 1_000)
    void aNumberIsReadRightOrCalledAmbiguousButNeverMisread(
            @ForAll @LongRange(max = 999_999_999_999L) long digits,
            @ForAll @IntRange(max = 4) int decimals,
            @ForAll boolean grouped,
            @ForAll("locales") Locale locale) {
        BigDecimal number = BigDecimal.valueOf(digits, decimals);
        String written = String.format(locale, "%" + (grouped ? "," : "") + "." + decimals + "f", number);
        String read = rows("client;from;amount\nA;2027-03-01;" + written).get(0).substring("2: A|2027-03-01|".length());
        assertThat(read)
                .isEqualTo(
                        written.matches("[1-9]\\d{0,2}[.,]\\d{3}")
                                ? "AMBIGUOUS_NUMBER@amount"
                                : number.toPlainString());
    }

    @Property(seed = SEED, tries = 2_000)
    void anyCellIsAValueOrAFault(@ForAll("cells") String cell) {
        assertValuesOrFaults(utf8("client;from;percent;amount\nA" + (";\"" + cell + "\"").repeat(3)));
    }

    @Property(seed = SEED, tries = 1_000)
    void anyCellUnderAnUnsureHeadingIsReadOrRefused(@ForAll("cells") String cell) {
        assertValuesOrFaults(
                utf8("client;customer;from;Discount;Until?;Amount (%1$s);x;\nA;%1$s;%1$s;%1$s;%1$s;;%1$s;%1$s"
                        .formatted('"' + cell + '"')));
    }

    @Property(seed = SEED, tries = 1_000)
    void anyBytesInACellAreReadOrRefused(@ForAll @Size(max = 12) byte[] cell) {
        assertValuesOrFaults(("client;from;reason\nA;2027-03-01;" + new String(cell, StandardCharsets.ISO_8859_1))
                .getBytes(StandardCharsets.ISO_8859_1));
    }

    @Property(seed = SEED, tries = 500)
    void aNumberInAnyFormatIsAValueOrAFault(@ForAll("formats") String format) {
        String number = Workbooks.number("417.5", Workbooks.OWN);
        byte[] file = new Workbooks()
                .ownFormat(format)
                .sheet(Workbooks.header("client", "from", "percent", "amount")
                        + Workbooks.row(Workbooks.number("417", Workbooks.OWN), number, number, number))
                .bytes();

        assertThat(rows(file)).hasSize(1);
        assertValuesOrFaults(file);
    }

    @Provide
    Arbitrary<String> formats() {
        return Arbitraries.of(
                        "0", "00", "#", ".", ",", ";", "%", "\"", "\\", "_", "*", "[", "]", "[$", "[<=", "€", "-", " ",
                        "d", "yy", "@", "E+", "General")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = SEED, tries = 2_000)
    void aDamagedTextFileIsReadOrRefused(@ForAll long damage, @ForAll boolean utf16) {
        assertValuesOrFaults(damaged(CSV.getBytes(utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8), damage));
    }

    @Property(seed = SEED, tries = 500)
    void aDamagedWorkbookIsReadOrRefused(@ForAll long damage, @ForAll boolean insideTheZip) {
        assertValuesOrFaults(
                insideTheZip
                        ? new Workbooks()
                                .sheet(new String(damaged(utf8(SHEET), damage), StandardCharsets.UTF_8))
                                .bytes()
                        : damaged(new Workbooks().sheet(SHEET).bytes(), damage));
    }

    @Provide
    Arbitrary<String> dateSpellings() {
        return Combinators.combine(
                        Arbitraries.of(
                                "uuuu-MM-dd",
                                "uuuu/MM/dd",
                                "d.M.uuuu",
                                "d MMM uuuu",
                                "dd-MMM-uuuu",
                                "MMMM d, uuuu",
                                "d/M/uuuu",
                                "MM/dd/uuuu"),
                        Arbitraries.of("", " H:mm", "'T'HH:mm:ss", " hh:mm:ss a"))
                .as(String::concat);
    }

    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"));
    }

    @Provide
    Arbitrary<String> cells() {
        return Arbitraries.of(
                        "0",
                        "1",
                        "03",
                        "13",
                        "234",
                        "2027",
                        "99999999999",
                        ".",
                        ",",
                        "/",
                        "-",
                        "+",
                        " ",
                        "'",
                        "%",
                        "€",
                        "e",
                        "Mar",
                        "März",
                        "lis",
                        "年",
                        "zł",
                        "$",
                        "23:59",
                        "open",
                        "T",
                        ":",
                        "00:00",
                        "٣",
                        "\0",
                        "\n")
                .list()
                .ofMaxSize(7)
                .map(parts -> String.join("", parts));
    }

    private static byte[] damaged(byte[] file, long seed) {
        Random random = new Random(seed);
        byte[] telling = utf8("\",;\t\r\n\0<>/09E-");
        for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
            file[random.nextInt(file.length)] =
                    random.nextBoolean() ? telling[random.nextInt(telling.length)] : (byte) random.nextInt();
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file;
    }

    private static void assertValuesOrFaults(byte[] file) {
        List<RowFault> faults = new ArrayList<>();
        try {
            Table table = Tables.table(file);
            assertThat(table.notices())
                    .allSatisfy(
                            notice -> assertThat(notice.detail()).endsWith(".").doesNotContain("\0"));
            table.askAbout(Tables.TO, table.holdsDatesAfter(Tables.FROM), "nothing would end");
            for (Row row : table) {
                faults.addAll(row.faults());
                assertThat(requireNonNullElse(row.get(Tables.FROM), "2027-03-01"))
                        .matches("\\d{4}-\\d\\d-\\d\\d");
                assertThat(requireNonNullElse(row.get(Tables.PERCENT), "0")).matches("-?\\d+(\\.\\d+)?");
                assertThat(requireNonNullElse(row.get(Tables.AMOUNT), "0")).matches("-?\\d+(\\.\\d+)?");
            }
        } catch (MalformedFileException refusal) {
            faults.addAll(refusal.faults());
        }
        assertThat(faults).allSatisfy(fault -> {
            assertThat(fault.row()).isPositive();
            assertThat(fault.detail()).endsWith(".").doesNotContain("Exception", "\0");
        });
    }
}
