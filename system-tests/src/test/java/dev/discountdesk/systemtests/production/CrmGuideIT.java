package dev.discountdesk.systemtests.production;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.systemtests.support.ManualPage;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackOptions;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** docs/crm.md, with a real Keycloak and the calling system that {@code deploy/try-on-cluster} makes. */
@Tag("full")
class CrmGuideIT {
    private final Keycloak keycloak = Keycloak.shared();
    private final String clientSecret = UUID.randomUUID().toString();
    private final String webhookSecret = "whsec_"
            + Base64.getEncoder().encodeToString(UUID.randomUUID().toString().getBytes(StandardCharsets.UTF_8));
    private final String receiverPort = Integer.toString(StackOptions.freePort());

    @Test
    void leadsFromATokenToAVerdictByWebhook(@TempDir Path folder) throws IOException, InterruptedException {
        keycloak.importAccounts(trialAccounts());
        try (Stack stack = Stack.named("crm-guide")
                .issuer(keycloak.issuer(), keycloak.secret())
                .env("NOTIFICATION_SERVICE_OIDC_SECRET", keycloak.notificationServiceSecret())
                .env("DISCOUNT_DESK_WEBHOOK_SECRET", webhookSecret)
                .flag("--webhook", "http://127.0.0.1:" + receiverPort + "/")
                .start()) {
            ManualPage.follow(
                    "docs/crm.md",
                    commands -> commands.replaceAll("\\b9000\\b", receiverPort)
                            .replace("http://127.0.0.1:8080", stack.url().toString()),
                    Map.of(
                            "ISSUER", keycloak.issuer(),
                            "CRM_SECRET", clientSecret,
                            "DISCOUNT_DESK_WEBHOOK_SECRET", webhookSecret),
                    folder);
        }
    }

    private JsonNode trialAccounts() {
        JsonNode accounts = Json.read(Checkout.resolve("deploy/keycloak/trial-accounts.json"));
        accounts.findValues("credentials").forEach(list -> ((ObjectNode) list.get(0)).put("value", clientSecret));
        ((ObjectNode) accounts.at("/clients/0")).put("secret", clientSecret);
        return accounts;
    }
}
