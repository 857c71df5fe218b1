package dev.discountdesk.order.imports.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.imports.domain.OrderFile;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.request.RequestChecker;
import dev.discountdesk.platform.upload.RowChecker;
import dev.discountdesk.platform.upload.Upload;
import dev.discountdesk.spreadsheets.read.MalformedFileException;
import dev.discountdesk.spreadsheets.read.Notation;
import dev.discountdesk.spreadsheets.read.ReadOptions;
import jakarta.validation.Validation;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderColumnsTest {
    private static final OrderFileReader READER =
            new OrderFileReader(new RowChecker(new RequestChecker(Validation.byDefaultProvider()
                    .configure()
                    .messageInterpolator(new ParameterMessageInterpolator())
                    .buildValidatorFactory()
                    .getValidator())));
    private static final String HEADER =
            "client;type;from;service;action;percent;amount;per;Applies To;toService;Resume on";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            *;;10;;;;;                    | 'service':'*','type':'A','percent':'10'
            TV;;;EUR 5;until used;;;      | 'per':'UNTIL_USED','from':'2027-03-01','to':'2027-03-01'
            TV;;10;;;One time, usage;;    | 'appliesTo':['USAGE','ONE_TIME']
            TV;move;0;;;;radio;15.5.2027  | 'from':'2027-03-01','toService':'RADIO','resumeOn':'2027-05-15'
            """)
    void aRowIsUnderstoodAndComesBackTheSameFromAFileThatWeWrite(String cells, String fields) {
        OrderFile file = read(HEADER + "\nACME;A;2027-03-01;" + cells);
        OrderContent order = file.orders().get(0).content();
        String written = new ReversalRow(order, order.items().get(0))
                .cells().stream().map(cell -> Objects.toString(cell, "")).collect(Collectors.joining(","));

        assertThat(Json.write(SampleRow.firstOf(file)).replace('"', '\'')).contains(fields);
        assertThat(read(String.join(",", ReversalRow.HEADER) + "\n" + written)
                        .orders()
                        .get(0)
                        .content())
                .isEqualTo(order);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TV;;10;;;usage roaming;;  | INVALID_VALUE applies to
            TV;;10;;;,;;              | EMPTY applies to
            TV;;;EUR 5;;usage;;       | NOT_ALLOWED applies to
            TV;;10;;;;RADIO;          | NOT_ALLOWED to service
            TV;MOVE;;;;;;             | REQUIRED to service
            TV;MOVE;;;;;*;            | INVALID_VALUE to service
            TV;END;;;;;;2027-05-01    | NOT_ALLOWED resume on
            """)
    void aFaultNamesItsColumn(String cells, String fault) {
        assertThat(refusalOf(HEADER + "\nACME;A;2027-03-01;" + cells).faults())
                .extracting(each -> each.code() + " " + each.column())
                .containsExactly(fault);
    }

    @Test
    void aCreditUnderAnUnknownHeadingIsNotGrantedForEveryBill() {
        assertThat(refusalOf("client;service;type;from;amount;Sort\nACME;TV;A;2027-03-01;EUR 5;Until used")
                        .faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault.detail()).contains("every bill"));
    }

    @Test
    void aFileThatIsReadAnotherWayIsAnotherImport() {
        assertThat(Stream.of(
                                Map.<String, String>of(),
                                Map.of("amountUnit", "MINOR"),
                                Map.of("ends", "EXCLUSIVE"),
                                Map.of("set", "type:A"),
                                Map.of("set", "type:B"),
                                Map.of("fillDown", "client"))
                        .map(query -> new Upload(new byte[0], ReadOptions.from(query), "").digest()))
                .doesNotHaveDuplicates();
    }

    private static MalformedFileException refusalOf(String file) {
        return catchThrowableOfType(MalformedFileException.class, () -> read(file));
    }

    private static OrderFile read(String file) {
        return READER.read(new Upload(file.getBytes(UTF_8), ReadOptions.of(new Notation(null, null)), ""));
    }
}
