package dev.discountdesk.order.imports.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.OddFiles;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.StubService;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A file is read as its author sees it, or refused with the cause. Previews show how, and store nothing. */
@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class AuthorsViewTest extends RouteTest {
    private static final String ROW = "\nACME;TV;L;2035-03-01;";

    @BeforeEach
    void findNoViolation() {
        peers.on("POST /internal/previews", call -> {
            ObjectNode preview = Json.object();
            ArrayNode violations = preview.putArray("violations");
            call.json().get("orders").forEach(order -> violations.addArray());
            return StubService.Answer.ok(preview);
        });
    }

    static Stream<String> oddFiles() {
        return OddFiles.names().filter(name -> !OddFiles.isOfClients(name));
    }

    @ParameterizedTest
    @MethodSource("oddFiles")
    void anOddFileGivesItsExpectedRowsOrItsCause(String name) {
        OddFiles.assertIsReadAsExpected(importer(), name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "percent;Gültig bis|15;31.05.2035|Gültig bis AMBIGUOUS_COLUMN|Gültig bis:to|15 2035-05-31",
                "percent;Duration|15;3|Duration AMBIGUOUS_COLUMN|Duration:months|15 2035-05-31",
                "amount;Frequency|5 €;once|Frequency AMBIGUOUS_COLUMN|Frequency:per|5.00 2035-03-01",
                "percent;Operation|0;END|Operation AMBIGUOUS_COLUMN|Operation:action|''",
                "Rabatt|15|percent MISSING_COLUMN|Rabatt:percent|15",
                "amount;Währung|5;EUR|currency MISSING_COLUMN|Währung:currency|5.00"
            })
    void anUnknownColumnThatCouldChangeTheMoneyIsAskedAbout(
            String headings, String cells, String error, String columns, String read) {
        String file = "client;service;type;from;" + headings + ROW + cells;

        assertThat(Importer.errors(preview("", file))).startsWith("1 " + error);
        assertThat(Importer.lines(
                        preview("&columns=" + Api.encode(columns), file)
                                .expect(200)
                                .json()
                                .get("sample"),
                        "percent",
                        "amount",
                        "to"))
                .containsExactly(read);
    }

    @Test
    void aPreviewShowsTwentyRowsAndCountsAllThatNeverEnd() {
        String file = "client;service;type;from;percent;Created;to;reference"
                + (ROW + "15;2035-01-01;;R" + ROW + "15;;2035-03-31;").repeat(15);

        JsonNode preview = preview("", file).expect(200).json();

        assertThat(preview.get("sample"))
                .map(row -> row.get("row").asInt())
                .isEqualTo(IntStream.rangeClosed(2, 21).boxed().toList());
        assertThat(preview.get("openEnded").asInt()).isEqualTo(15);
        assertThat(Importer.lines(preview.get("notices"), "code", "column")).containsExactly("IGNORED_COLUMN Created");
    }

    @Test
    void aRefusalNamesItsParameterForAProgram() {
        String file = "client;service;type;from;amount_off;currency" + ROW + "500;eur";

        assertThat(preview("", file).expect(400).at("/errors/0/parameters/0")).isEqualTo("amountUnit");
        assertThat(preview("&amountUnit=MINOR", file).expect(200).at("/sample/0/amount"))
                .isEqualTo("5.00");
    }

    @Test
    void anImportKeepsItsNotices() {
        JsonNode accepted = importer()
                .send(Importer.ORDERS, "client;service;type;percent;from\n" + Api.uniqueId() + ";TV;L;0.15;2035-03-01")
                .expect(202)
                .json();
        JsonNode later = importer().progress(accepted, 0);

        assertThat(Importer.lines(later.get("notices"), "code", "row", "column"))
                .containsExactly("SMALL_PERCENT 2 percent");
    }

    @ParameterizedTest
    @CsvSource({"encoding,Klingon", "columns,Notes", "hiddenRows,maybe", "amountUnit,cents", "set,currency"})
    void aParameterThatMakesNoSenseIsNamed(String name, String value) {
        assertThat(preview("&" + name + "=" + value, "client").expect(400).at("/errors/0/parameter"))
                .isEqualTo(name);
    }

    private Response preview(String query, String file) {
        return importer().send(Importer.ORDERS + "?preview=true" + query, file);
    }
}
