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
import dev.discountdesk.testing.Orders;
import dev.discountdesk.testing.Problems;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class ClientPatchTest extends RouteTest {
    private final String id = Api.uniqueId();
    private final String path = CLIENTS + "/" + id;

    DataSource database;

    @BeforeEach
    void createTheClient() {
        api().put(path, """
                {"name": "Acme", "email": "%s@example.com", "currency": "EUR", "billGroup": "PATCHED", "services": [
                  {"code": "FAX", "name": "Fax", "enabled": false}, {"code": "TV", "name": "Basic"}]}
                """.formatted(id)).expect(201);
    }

    @Test
    void onlyTheFieldsThatAreGivenChange() {
        Response before = api().get(path);

        assertThat(patch("{}").expect(200).header("ETag")).isEqualTo(before.header("ETag"));
        JsonNode renamed = patch("{\"name\": \"Acme Ltd\", \"currency\": \"EUR\"}")
                .expect(200)
                .json();

        assertThat(renamed).isEqualTo(Json.parse(before.text().replace("\"Acme\"", "\"Acme Ltd\"")));
        assertThat(api().get(path).json()).isEqualTo(renamed);
    }

    @Test
    void eachServiceIsAddedOrChangedAndNullRemovesAText() {
        patch("""
                {"email": null, "services": [{"code": "voice"}, {"code": "FAX", "name": null}]}""").expect(200);
        JsonNode client = patch("""
                {"services": [{"code": "TV", "enabled": false}], "billGroup": "LATER", "billedFrom": "2031-01-01"}""").expect(200).json();

        assertThat(client.has("email")).isFalse();
        assertThat(Importer.lines(client.get("services"), "code", "name", "enabled"))
                .containsExactly("FAX false", "TV Basic false", "VOICE true");
        assertThat(Importer.lines(api().all(path + "/bill-groups"), "group")).containsExactly("PATCHED", "LATER");
    }

    @Test
    void whatCannotBeIsRefusedAndChangesNothing() {
        Response before = api().get(path);
        String other = Api.uniqueId();
        api().put(CLIENTS + "/" + other, Api.profile(other, "EUR").put("email", other + "@example.com"))
                .expect(201);

        assertThat(Problems.faults(patch("""
                {"name": null, "email": "nobody", "services": [{"code": "TV"}, {"code": "tv"}, {"code": "*"}]}""")))
                .map(fault -> fault.replaceFirst(".* ", ""))
                .containsExactlyInAnyOrder("#/name", "#/email", "#/services/1/code", "#/services/2/code");
        Problems.expect(patch("{\"name\": \"B\", \"currency\": \"USD\"}"), 409, "CURRENCY_FIXED");
        Problems.expect(patch("{\"email\": \"" + other + "@EXAMPLE.com\"}"), 409, "EMAIL_TAKEN");
        Problems.expect(
                api().request("PATCH", path)
                        .header("If-Match", "\"77\"")
                        .json("{\"name\": \"B\"}")
                        .send(),
                412,
                "PRECONDITION_FAILED");
        Problems.expect(api().request("PATCH", path + "x").json("{}").send(), 404, "CLIENT_NOT_FOUND");
        api().request("PATCH", path + "?name=B").json("{}").send().expect(400);
        assertThat(api().get(path).json()).isEqualTo(before.json());
    }

    @Test
    void aServiceCanBeRemovedUnlessADiscountNamesIt() {
        StoredDiscounts.grant(database, id, Orders.percent("TV", "LOYALTY", "10", "2020-03-01", "2020-03-31"));

        api().delete(path + "/services/fax").expect(204);

        Problems.expect(api().delete(path + "/services/FAX"), 404, "SERVICE_NOT_FOUND");
        Problems.expect(api().delete(path + "/services/TV"), 409, "SERVICE_HAS_DISCOUNTS");
        assertThat(Json.texts(api().get(path).json().get("services"), "code")).containsExactly("TV");
    }

    @Test
    void anErasedClientCannotBeWrittenInAnyWay() {
        api().request("POST", path + "/erase").send().expect(202);
        Response erased = api().get(path);
        String export = api().request("GET", CLIENTS + "?ids=" + id)
                .header("Accept", "text/csv")
                .send()
                .text();

        assertThat(List.of(
                        api().put(path, Api.profile(id, "USD")),
                        patch("{\"billGroup\": \"OTHER\"}"),
                        api().delete(path + "/services/FAX"),
                        api().delete(path)))
                .allSatisfy(answer -> Problems.expect(answer, 409, "CLIENT_ERASED"));
        for (String target : List.of(Importer.CLIENTS, Importer.CLIENTS + "?preview=true")) {
            assertThat(Importer.errors(importer().send(target, "client,name,currency\n" + id + ",Acme,EUR\n")))
                    .containsExactly("2 client CLIENT_ERASED");
            assertThat(importer().send(target, export).expect(200).at("/changed"))
                    .isEqualTo("0");
        }
        assertThat(List.of(erased.at("/erased"), erased.at("/name"), erased.at("/erasure/requestedBy")))
                .containsExactly("true", "Erased", "staff");
        assertThat(api().get(path).header("ETag")).isEqualTo(erased.header("ETag"));
    }

    @Test
    void theIdOfAClientThatWasDeletedAndThenErasedIsNotUsedAgain() {
        api().delete(path).expect(204);
        api().request("POST", path + "/erase").send().expect(202);

        Problems.expect(api().put(path, Api.profile(id, "EUR")), 409, "CLIENT_ERASED");
        assertThat(Importer.errors(importer().send(Importer.CLIENTS, "client,name,currency\n" + id + ",Acme,EUR\n")))
                .containsExactly("2 client CLIENT_ERASED");
    }

    private Response patch(String json) {
        return api().request("PATCH", path).json(json).send();
    }
}
