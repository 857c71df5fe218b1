package dev.discountdesk.client.rest;

import static dev.discountdesk.testing.Api.CLIENTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.download.ListDownload;
import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ListFilesTest extends RouteTest {
    private static final String POLICY = "/api/v1/discount-policy";

    private final String id = Api.uniqueId();
    private final String code = id.toUpperCase(Locale.ROOT);

    @Test
    void billGroupsAndMembershipsComeAsFiles() {
        api().put(CLIENTS + "/" + id, Api.profile(id, "EUR")).expect(201);
        api().put(
                        CLIENTS + "/" + id,
                        Api.profile(id, "EUR").put("billGroup", code).put("billedFrom", "2041-06-01"))
                .expect(200);

        assertThat(linesOf("/api/v1/bill-groups")).startsWith("group,clients").contains(code + ",1");
        assertThat(linesOf(CLIENTS + "/" + id + "/bill-groups"))
                .containsExactly("group,from,to", "DEFAULT,,2041-05-31", code + ",2041-06-01,");
        Problems.expect(get(CLIENTS + "/nobody/bill-groups", "text/csv"), 404, "CLIENT_NOT_FOUND");
    }

    @Test
    void thePolicysUsageAndHistoryComeAsFilesAndTheHistoryInEitherOrder() {
        String policy = "{\"types\":[{\"code\":\"" + code + "\",\"max\":{\"amounts\":[]}}]}";
        api().put(POLICY, policy).expect(200);
        List<String> usage = linesOf(POLICY + "/usage");
        api().put(POLICY, "{}").expect(200);

        assertThat(usage).containsExactly("type,clients", code + ",0");
        List<String> history = linesOf(POLICY + "/history?newestFirst=true");
        assertThat(history.get(0)).isEqualTo("version,at,by,policy");
        assertThat(history.get(1)).endsWith(",staff,{}");
        assertThat(history.get(2)).endsWith(",staff,\"" + policy.replace("\"", "\"\"") + "\"");
        String newest = POLICY + "/history?newestFirst=true&limit=1";
        assertThat(api().get(newest + "&after=" + api().get(newest).at("/next"))
                        .json()
                        .at("/items/0/policy"))
                .isEqualTo(Json.parse(policy));
    }

    /** The lines of its CSV form. Its workbook is a ZIP archive. */
    private List<String> linesOf(String list) {
        assertThat(get(list, ListDownload.WORKBOOK_TYPE).expect(200).text()).startsWith("PK");
        return get(list, "text/csv")
                .expect(200)
                .text()
                .replace("\uFEFF", "")
                .lines()
                .toList();
    }

    private Response get(String list, String type) {
        return api().request("GET", list).header("Accept", type).send();
    }
}
