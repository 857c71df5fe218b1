package dev.discountdesk.client.rest;

import static dev.discountdesk.testing.Api.CLIENTS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Json;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ClientReimportTest extends RouteTest {
    private static final String HEADER =
            "client,name,currency,email,service,service name,bill group,billed from,enabled\n";

    private final String id = Api.uniqueId();
    private final String path = CLIENTS + "/" + id;

    @ParameterizedTest
    @CsvSource({"OLD,''", "OLD,2026-01-01", "'',2026-01-01"})
    void aFileThatIsImportedAgainKeepsAMoveThatWasScheduledSince(String group, String from) {
        String row = "#,Acme,EUR,,TV,," + group + "," + from + ",";
        send("", row);
        api().request("PATCH", path)
                .json("{\"billGroup\": \"NEW\", \"billedFrom\": \"2031-06-01\"}")
                .send()
                .expect(200);
        List<JsonNode> scheduled = api().all(path + "/bill-groups");

        for (String query : List.of("?preview=true", "")) {
            JsonNode answer = send(query, row);
            assertThat(answer.get("changed").asInt()).isZero();
            assertThat(Importer.lines(answer.get("notices"), "code", "row")).containsExactly("BILL_GROUP_KEPT 2");
        }
        assertThat(api().all(path + "/bill-groups")).hasSize(2).isEqualTo(scheduled);
    }

    @Test
    void theAdviceOfThatNoticeUndoesTheMove() {
        send("", "#,Acme,EUR,,,,OLD,,");
        send("", "#,,,,,,NEW,2031-06-01,");

        assertThat(send("", "#,,,,,,OLD,2031-06-01,").get("notices")).isEmpty();

        assertThat(Importer.lines(api().all(path + "/bill-groups"), "group", "from", "to"))
                .containsExactly("OLD");
    }

    @Test
    void aPreviewSaysWhatChangesForWhomAndTheImportDoesJustThat() {
        String same = "#-same,Same,EUR,,TV,,,,";
        send("", "#,Acme,EUR,,TV,Basic,OLD,,", "#,,,,FAX,,,,false", "#,,,,RADIO,,,,false", same);
        String[] rows = {
            "#,Acme Ltd,,#@example.com,TV,Premium,NEW,2031-06-01,false",
            "#,,,,FAX,,,,true",
            "#,,,,RADIO,,,,",
            "#,,,,VOICE,,,,",
            same
        };

        JsonNode preview = send("?preview=true", rows);

        assertThat(Importer.lines(List.of(preview), "updated", "changed")).containsExactly("2 1");
        assertThat(Json.texts(preview.get("changes"), "client")).containsOnly(id);
        assertThat(Importer.lines(preview.get("changes"), "field", "service", "before", "after"))
                .containsExactly(
                        "name Acme Acme Ltd",
                        "email " + id + "@example.com",
                        "billGroup OLD NEW",
                        "billedFrom 2031-06-01",
                        "serviceName TV Basic Premium",
                        "enabled TV true false",
                        "enabled FAX false true",
                        "service VOICE VOICE");
        assertThat(send("", rows).get("changed").asInt()).isOne();
        assertThat(Importer.lines(api().get(path).json().get("services"), "code", "name", "enabled"))
                .containsExactly("TV Premium false", "FAX true", "RADIO false", "VOICE true");
        assertThat(send("?preview=true", rows).get("changes")).isEmpty();
    }

    @Test
    void rowsThatDisagreeOnWhetherAServiceIsEnabledAreRefused() {
        String file = HEADER + "#,Acme,EUR,,TV,,,,true\n#,,,,TV,Basic,,,\n#,,,,TV,,,,false\n";

        assertThat(Importer.errors(importer().send(Importer.CLIENTS, file.replace("#", id))))
                .containsExactly("4 enabled CONFLICTING_VALUE");
    }

    private JsonNode send(String query, String... rows) {
        return importer()
                .send(Importer.CLIENTS + query, HEADER + String.join("\n", rows).replace("#", id))
                .expect(200)
                .json();
    }
}
