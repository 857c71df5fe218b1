package dev.discountdesk.systemtests.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Unchecked;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A file is read as its author sees it, or refused with the cause. Previews show how, and store nothing. */
class AuthorsViewIT {
    private static final JsonNode FORMS =
            Json.parse(new String(form("expected.json"), UTF_8)).get("files");
    private static final String ROW = "\nACME;TV;L;2035-03-01;";

    private final Api api = Stack.shared().api();
    private final Importer importer = new Importer(api);

    static List<String> forms() {
        return FORMS.propertyStream().map(Map.Entry::getKey).toList();
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aFormGivesItsExpectedRowsOrItsCause(String name) {
        JsonNode expected = FORMS.get(name);
        boolean ofClients = name.startsWith("clients-");
        String path = (ofClients ? Importer.CLIENTS : Importer.ORDERS) + "?preview=true";

        Response answer = importer.send(path, form(name));

        if (expected.has("refused")) {
            expected.get("refused")
                    .forEach(word -> assertThat(answer.expect(400).text()).contains(word.asText()));
            assertThat(answer.at("/errorCount")).isEqualTo("1");
        } else {
            assertSample(answer, expected.get("read"), ofClients);
            assertThat(answer.json().get("notices").toString())
                    .contains(expected.path("notice").asText());
        }
        if (expected.has("with")) {
            assertSample(
                    importer.send(path + "&" + expected.get("with").asText(), form(name)),
                    expected.get("then"),
                    ofClients);
        }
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
    void anImportKeepsItsNotices() {
        JsonNode decided =
                importer.decide("client;service;type;percent;from\n" + Api.uniqueId() + ";TV;L;0.15;2035-03-01");

        assertThat(Importer.lines(decided.get("notices"), "code", "row", "column"))
                .containsExactly("SMALL_PERCENT 2 percent");
    }

    @Test
    void theCharsetOfTheContentTypeNamesTheEncoding() {
        Response answer = api.request("POST", Importer.CLIENTS + "?preview=true")
                .bytes("text/csv; charset=\"cp1250\"", form("clients-cp1250.csv"))
                .send();

        assertThat(answer.expect(200).at("/sample/0/name")).isEqualTo("Łódź Spółka z o.o.");
    }

    @ParameterizedTest
    @CsvSource({"encoding,Klingon", "columns,Notes", "hiddenRows,maybe"})
    void aParameterThatMakesNoSenseIsNamed(String name, String value) {
        assertThat(preview("&" + name + "=" + value, "client").expect(400).at("/errors/0/parameter"))
                .isEqualTo(name);
    }

    private Response preview(String query, String file) {
        return importer.send(Importer.ORDERS + "?preview=true" + query, file);
    }

    private static void assertSample(Response answer, JsonNode expected, boolean ofClients) {
        JsonNode sample = answer.expect(200).json().get("sample");
        String[] ofOrders = {"client", "type", "from", "to", "percent", "amount"};
        assertThat(ofClients ? Importer.lines(sample, "client", "name") : Importer.lines(sample, ofOrders))
                .isEqualTo(ofClients ? Importer.lines(expected, "id", "name") : Importer.lines(expected, ofOrders));
    }

    private static byte[] form(String name) {
        return Unchecked.get(
                () -> Files.readAllBytes(Checkout.resolve("system-tests/src/test/resources/imports/forms/" + name)));
    }
}
