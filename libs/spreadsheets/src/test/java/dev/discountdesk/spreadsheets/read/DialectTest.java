package dev.discountdesk.spreadsheets.read;

import static dev.discountdesk.spreadsheets.read.Tables.rows;
import static dev.discountdesk.spreadsheets.read.Tables.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a biller's export leaves open, and the parameters that settle it. */
class DialectTest {
    private static final String ENDS = "client;from;to\nA;2027-06-01;";
    private static final String AMOUNTS = "client;from;currency;";

    @ParameterizedTest
    @CsvSource({
        "2027-06-16,EXCLUSIVE,2027-06-15",
        "2027-06-16 00:00:00,EXCLUSIVE,2027-06-15",
        "2027-06-16T00:00:00+02:00,INCLUSIVE,2027-06-16",
        "2027-06-15 23:59:59,EXCLUSIVE,2027-06-15",
        "2027-07-01 09:41,EXCLUSIVE,2027-06-30",
        "2027-06-16 06:21:14 PDT,INCLUSIVE,2027-06-16",
        "2027-06-16T23:30:00.5-07:00[America/Los_Angeles],INCLUSIVE,2027-06-16",
        "6/16/2027 9:41 PM GMT+2,INCLUSIVE,2027-06-16",
        "16 Jun 2027 01:00 +0200 (CEST),INCLUSIVE,2027-06-16"
    })
    void theCallerSaysWhichDayIsTheLast(String end, String ends, String last) {
        assertThat(rows(utf8(ENDS + end), ReadOptions.from(Map.of("ends", ends, "times", "ignore"))))
                .containsExactly("2: A|2027-06-01|" + last);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-06-16 00:00,true",
        "6/16/2027 12:00:00 AM,true",
        "2027-06-16T00:00:00Z,true",
        "2027-06-16,false",
        "2027-06-16 23:59,false",
        "0000-00-00 00:00:00,false"
    })
    void anEndAtMidnightGetsANoticeUntilTheCallerSettlesIt(String end, boolean isNoticed) {
        assertThat(Tables.notices(utf8(ENDS + end)).contains("END_AT_MIDNIGHT@2"))
                .isEqualTo(isNoticed);
        assertThat(Table.read(utf8(ENDS + end), Tables.COLUMNS, ReadOptions.from(Map.of("ends", "INCLUSIVE")))
                        .notices())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"yyyy-mm-dd hh:mm:ss,true", "yyyy-mm-dd,false"})
    void aDateCellEndsAtMidnightIfItShowsItsTime(String format, boolean isNoticed) {
        for (String end :
                List.of(Workbooks.number("46554", Workbooks.OWN), "<c t='d' s='8'><v>2027-06-16T00:00:00</v></c>")) {
            byte[] file = new Workbooks()
                    .ownFormat(format)
                    .sheet(Workbooks.header("client", "from", "to")
                            + Workbooks.row(Workbooks.text("A"), Workbooks.text("2027-06-01"), end))
                    .bytes();

            assertThat(rows(file)).containsExactly("2: A|2027-06-01|2027-06-16");
            assertThat(Tables.notices(file).contains("END_AT_MIDNIGHT@2")).isEqualTo(isNoticed);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amount_cents               | EUR;1500        | 15.00
            Amount (in cents)          | EUR;1,500       | 15.00
            amountMinorUnits           | KWD;1500        | 1.500
            discount_in_cents          | EUR;500.0       | 5.00
            amount;amount_in_decimal   | EUR;-1500;-15   | -15.00
            amount;Brutto              | EUR;1550;15,50  | 15.50
            amount;unit_amount         | EUR;1500;1500   | 15.00
            """)
    void amountsThatMayBeCentsAreRefusedUntilTheCallerSays(String headings, String cells, String amount) {
        byte[] file = utf8(AMOUNTS + headings + "\nA;2027-06-01;" + cells);

        assertThat(Tables.refusal(file))
                .extracting(RowFault::code, RowFault::parameters)
                .containsExactly("AMBIGUOUS_UNIT", List.of("amountUnit"));
        assertThat(rows(file, ReadOptions.from(Map.of("amountUnit", "MINOR"))))
                .singleElement()
                .asString()
                .contains("|" + amount + "|");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amount;amount_cents  | EUR;15;1500   | 15
            amount;seats         | EUR;500;5     | 500
            amount;rate          | EUR;100;1.00  | 100
            amount_cents         | JPY;1500      | 1500
            """)
    void otherAmountsAreReadAsTheyStand(String headings, String cells, String amount) {
        assertThat(rows(AMOUNTS + headings + "\nA;2027-06-01;" + cells))
                .singleElement()
                .asString()
                .contains("|" + amount + "|");
    }

    @Test
    void ignoringTheColumnThatShowsTheCentsDoesNotSettleThem() {
        byte[] file = utf8(AMOUNTS + "amount;decimal\nA;2027-06-01;EUR;1500;15.00");

        assertThatThrownBy(() -> rows(file, Tables.withColumns("decimal:ignore")))
                .hasMessageContaining("amountUnit=");
        assertThat(rows(file, ReadOptions.from(Map.of("columns", "decimal:amount", "amountUnit", "MINOR"))))
                .containsExactly("2: A|2027-06-01|EUR|INVALID_NUMBER@amount");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,  | 1.250   | KWD | 1.250
            ,  | -12.000 | BHD | -12.000
            ,  | "1,250" | KWD |
            ,  | 1.250   | EUR |
            ;  | 1.250   | KWD |
            """)
    void dinarsAreReadAsTheProductWritesThem(String delimiter, String amount, String currency, @Nullable String read) {
        assertThat(rows(String.join(
                        delimiter, "client", "from", "amount", "currency\nA", "2027-06-01", amount, currency)))
                .containsExactly("2: A|2027-06-01|"
                        + (read == null ? currency + "|AMBIGUOUS_NUMBER@amount" : read + "|" + currency));
    }

    @Test
    void setFillsEveryRowAndOverrulesNone() {
        ReadOptions options = ReadOptions.from(Map.of("set", "from:2027-06-01 00:00,percent:12,5,Reason:Spring, 2027"));

        assertThat(rows(utf8("client\nA\n\nB"), options))
                .containsExactly("2: A|2027-06-01|12.5|Spring, 2027", "4: B|2027-06-01|12.5|Spring, 2027");
        assertThatThrownBy(() -> rows(utf8("client;percent\nA;10"), options))
                .hasMessageContaining("percent (10) is not the 12,5");
    }

    @ParameterizedTest
    @CsvSource({
        "set,currency,written like",
        "set,'to:a,to:b',once",
        "set,colour:red,names colour",
        "fillDown,colour,names colour",
        "times,UTC,IGNORE"
    })
    void aMistakeInAParameterIsNamed(String name, String value, String cause) {
        assertThatThrownBy(() -> rows(utf8(ENDS), ReadOptions.from(Map.of(name, value))))
                .hasMessageContaining(cause);
    }

    @Test
    void fillingMakesNoDataOfTotalsAndGivesNoInvoiceTheEndOfAnother() {
        byte[] file = utf8("client;from;to;amount\nA;2027-06-01;2027-06-30;1\n;;2027-06-15;2\nB;2027-07-01;;3\n;;;6");

        assertThat(rows(file, ReadOptions.from(Map.of("fillDown", "client,from,to"))))
                .containsExactly(
                        "2: A|2027-06-01|2027-06-30|1",
                        "3: A|2027-06-01|2027-06-15|2",
                        "4: B|2027-07-01|3",
                        "5: STRAY_ROW@null");
    }

    @Test
    void aFaultOfAHiddenRowNamesTheParameterThatLeavesItOut() {
        byte[] file = new Workbooks()
                .sheet(Workbooks.header("client", "from") + "<row hidden='1'>" + Workbooks.text("A")
                        + Workbooks.text("soon") + "</row>")
                .bytes();

        assertThat(Tables.table(file).iterator().next().faults())
                .singleElement()
                .extracting(RowFault::parameters)
                .isEqualTo(List.of("hiddenRows"));
    }

    @Test
    void theListOfUnknownHeadingsBeginsWithTheLikelyOnesAndSaysWhereItStops() {
        String others =
                IntStream.range(0, 120).mapToObj(number -> "Field " + number).collect(Collectors.joining(";"));

        assertThat(Tables.refusal(utf8("client;" + others + ";Service Start\nA;1"))
                        .detail())
                .contains("unknown: Service Start, Field 0, ", "Field 98 and 21 more.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DueDate", "Current Period End (UTC)"})
    void neitherAnEndNorADueDateIsOfferedAsTheStart(String heading) {
        assertThat(Tables.refusal(utf8("client;" + heading + "\nA;2027-06-01")).detail())
                .contains(heading)
                .doesNotContain(heading + ":from");
    }

    @Test
    void adviceNamesAHeadingThatIsTooLongToShowByItsLetter() {
        assertThat(Tables.refusal(utf8("client;The first day on which the customer gets the discount\nA;2027-06-01"))
                        .detail())
                .contains("Pass columns=column B:from");
    }
}
