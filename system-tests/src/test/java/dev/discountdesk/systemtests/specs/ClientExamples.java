package dev.discountdesk.systemtests.specs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.production.Production;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Json;
import java.time.Instant;
import java.util.UUID;

/** The steps of {@link OpenApiAnswersIT} that need client-service alone. */
record ClientExamples(DocumentedApi clients) {
    void keepClients() {
        clients.call("getClient").id("ACME").expect(404);
        clients.call("putClient").id("ACME").expect(201);
        clients.call("putClient").id("ACME").expect(200);
        clients.call("putClient").id("ACME").header("If-Match", "\"old\"").expect(412);
        clients.call("putClient").id("ACME-2").expect(409);
        clients.call("putClient").id("ACME").body("{}").expect(400);
        clients.call("putClient").id("ACME").body(" ".repeat(1 << 20) + "{}").expect(413);
        clients.call("importClients").expect(200);
        clients.call("importClients")
                .body("client,name,currency\nINITECH,Initech,euros\n")
                .expect(400);
        assertThat(clients.call("getClient").id("ACME").expect(200).json()).isEqualTo(clients.example("client"));
        clients.call("listClients").query("q", "example").query("limit", "1").expect(200);
        clients.call("listClients").query("after", "?").expect(400);
        clients.call("listMemberships").id("ACME").expect(200);
        clients.call("listBillGroups").expect(200);
        clients.call("putClient")
                .id("MISTYPED")
                .body("{\"name\": \"Mistyped\", \"currency\": \"USD\"}")
                .expect(201);
        clients.call("deleteClient").id("MISTYPED").expect(204);
        clients.call("deleteClient").id("MISTYPED").expect(404);
    }

    void setAndLiftAPolicy() {
        clients.call("putPolicy").expect(200);
        assertThat(clients.call("getPolicy").expect(200).json()).isEqualTo(clients.example("policy"));
        clients.call("getPolicyUsage").expect(200);
        clients.call("putPolicy").body("{}").expect(200);
        clients.call("getPolicyHistory").expect(200);
    }

    void endASession() {
        String id = UUID.randomUUID().toString();
        clients.call("readEndedSession").id(id).expect(404);
        clients.call("endSession")
                .id(id)
                .body(Json.object()
                        .put("expiresAt", Instant.now().plusSeconds(600).toString()))
                .expect(204);
        clients.call("readEndedSession").id(id).expect(204);
    }

    void changeAndEraseAClient() {
        String id = Production.shared().staff(Stack.CLIENT_SERVICE).newClient();
        clients.call("patchClient").id(id).expect(200);
        clients.call("removeService").id(id).id("TV").expect(204);
        clients.call("eraseClient").id(id).expect(202);
        clients.call("getClient").id(id).expect(200);
        clients.call("patchClient").id(id).expect(409);
        clients.call("listErasedClients").expect(200);
        clients.call("reportErasures").expect(204);
        clients.call("compareErasures").expect(200);
    }
}
