package dev.discountdesk.client.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.FileForm;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.OddFiles;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.WorkedFiles;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ClientImportTest extends RouteTest {
    private static final String HEADER = "client,name,currency,email,service,service name\n";

    private final String id = Api.uniqueId();

    @Test
    void theSameFileAgainCreatesNothingAndChangesNothing() {
        WorkedFiles files = new WorkedFiles();

        assertThat(counts(files.text("clients.csv"))).isEqualTo("2 created");
        String tag = api().get(Api.CLIENTS + "/" + files.acme()).header("ETag");
        assertThat(counts(files.text("clients.csv"))).isEqualTo("2 updated");

        files.assertClientsAreStored(api());
        assertThat(api().get(Api.CLIENTS + "/" + files.acme()).header("ETag"))
                .isNotNull()
                .isEqualTo(tag);
    }

    @Test
    void aBlankCellKeepsWhatIsStoredAndNoServiceIsSwitched() {
        api().put(Api.CLIENTS + "/" + id, """
                {"name": "Old name", "email": "%s@example.com", "currency": "EUR", "services": [
                  {"code": "FAX", "name": "Fax", "enabled": false}, {"code": "INTERNET", "name": "Fibre"}, {"code": "TV", "name": "Basic"}]}
                """.formatted(id)).expect(201);

        assertThat(counts(HEADER + "@,New name,,,fax,\n@,,,,TV,Premium\n@,,,,VOICE,Trunk\n".replace("@", id)))
                .isEqualTo("1 updated");

        JsonNode client = api().get(Api.CLIENTS + "/" + id).json();
        assertThat(Importer.lines(List.of(client), "name", "currency", "email"))
                .containsExactly("New name EUR " + id + "@example.com");
        assertThat(Importer.lines(client.get("services"), "code", "name", "enabled"))
                .containsExactlyInAnyOrder(
                        "FAX Fax false", "INTERNET Fibre true", "TV Premium true", "VOICE Trunk true");
    }

    @Test
    void conflictsWithStoredClientsAreRowErrorsAndNothingIsStored() {
        counts(HEADER + "#,Stored,EUR,#@example.com,,\n".replace("#", id));
        String file = HEADER + """
                #-good,Good,EUR,,TV,
                #,Renamed,USD,,,
                #-b,B,EUR,#@EXAMPLE.com,,
                #-c,C,EUR,c#@example.com,,
                #-d,D,EUR,C#@example.com,,
                #-e,,EUR,,,
                #-f,F,Euro,no address,,
                #-good,Other,EUR,,,
                """.replace("#", id);

        List<String> errors = Importer.errors(importer().send(Importer.CLIENTS, file));

        assertThat(errors)
                .startsWith(
                        "3 currency CURRENCY_FIXED", "4 email EMAIL_TAKEN", "6 email EMAIL_TAKEN", "7 name REQUIRED")
                .endsWith("9 name CONFLICTING_VALUE")
                .anyMatch(error -> error.startsWith("8 currency"))
                .anyMatch(error -> error.startsWith("8 email"))
                .hasSize(7);
        assertThat(Json.texts(api().get(Api.CLIENTS + "?q=" + id).json().get("items"), "name"))
                .containsExactly("Stored");
    }

    @Test
    void aConflictInTheLastRowUndoesTheHundredsBeforeIt() {
        api().createClient(id + "-z", "EUR");
        String rows = IntStream.range(0, 600)
                .mapToObj(n -> id + "-" + n + ",N,EUR,,,\n")
                .collect(Collectors.joining());

        assertThat(Importer.errors(importer().send(Importer.CLIENTS, HEADER + rows + id + "-z,Z,USD,,,\n")))
                .containsExactly("602 currency CURRENCY_FIXED");
        assertThat(api().all(Api.CLIENTS + "?q=" + id)).hasSize(1);
    }

    @Test
    void ofFilesThatClaimOneEmailTogetherOneIsStored() {
        List<CompletableFuture<Response>> sent = IntStream.range(0, 6)
                .mapToObj(n -> HEADER + id + "-" + n + ",N,EUR," + id + "@example.com,,\n")
                .map(file -> importer()
                        .request(Importer.CLIENTS, file.getBytes(UTF_8))
                        .sendAsync())
                .toList();

        assertThat(sent.stream().map(CompletableFuture::join).filter(answer -> answer.status() != 200))
                .hasSize(5)
                .allSatisfy(refusal -> assertThat(Importer.errors(refusal)).containsExactly("2 email EMAIL_TAKEN"));
        assertThat(api().all(Api.CLIENTS + "?q=" + id)).hasSize(1);
    }

    @Test
    void aPreviewForetellsTheAnswerAndStoresNothing() {
        counts(HEADER + "#,Stored,EUR,,,\n".replace("#", id));
        String preview = Importer.CLIENTS + "?preview=true";

        JsonNode answer = importer()
                .send(preview, HEADER + "#,Renamed,,,tv,\n#-new,New,€,,,\n".replace("#", id))
                .expect(200)
                .json();

        assertThat(Importer.counts(answer)).isEqualTo("1 created, 1 updated");
        assertThat(Importer.lines(answer.get("sample"), "row", "name", "currency", "service"))
                .containsExactly("2 Renamed TV", "3 New EUR");
        assertThat(Importer.lines(api().all(Api.CLIENTS + "?q=" + id), "name")).containsExactly("Stored");
        assertThat(Importer.errors(importer().send(preview, HEADER + id + ",N,USD,,,\n")))
                .containsExactly("2 currency CURRENCY_FIXED");
    }

    @ParameterizedTest
    @EnumSource
    void theClientsAreTheSameInAnotherForm(FileForm form) {
        WorkedFiles files = new WorkedFiles();

        Response answer = importer().send(Importer.CLIENTS, form.save(files.text("clients.csv")));

        assertThat(Importer.counts(answer.expect(200).json())).isEqualTo("2 created");
        files.assertClientsAreStored(api());
    }

    static Stream<String> oddFiles() {
        return OddFiles.names().filter(OddFiles::isOfClients);
    }

    @ParameterizedTest
    @MethodSource("oddFiles")
    void anOddFileGivesItsExpectedRowsOrItsCause(String name) {
        OddFiles.assertIsReadAsExpected(importer(), name);
    }

    @Test
    void theCharsetOfTheContentTypeNamesTheEncoding() {
        Response answer = api().request("POST", Importer.CLIENTS + "?preview=true")
                .bytes("text/csv; charset=\"cp1250\"", OddFiles.read("clients-cp1250.csv"))
                .send();

        assertThat(answer.expect(200).at("/sample/0/name")).isEqualTo("Łódź Spółka z o.o.");
    }

    @Test
    void anImportedClientHasAtMostAThousandServices() {
        String rows = IntStream.rangeClosed(1, 1_001)
                .mapToObj(n -> id + ",N,EUR,,S" + n + ",\n")
                .collect(Collectors.joining());

        assertThat(Importer.errors(importer().send(Importer.CLIENTS, HEADER + rows)))
                .containsExactly("1002 service TOO_MANY");
    }

    private String counts(String file) {
        return Importer.counts(
                importer().send(Importer.CLIENTS, file).expect(200).json());
    }
}
