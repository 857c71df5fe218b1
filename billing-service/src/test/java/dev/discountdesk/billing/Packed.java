package dev.discountdesk.billing;

import dev.discountdesk.contracts.internal.ClientFacts;
import dev.discountdesk.contracts.internal.PackedDiscounts;
import dev.discountdesk.contracts.internal.PackedFacts;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.testing.StubService;
import java.util.List;

/** Lets a stub of client-service write its facts client by client. */
public final class Packed {
    public static final String FACTS = "POST /internal/packed/pricing-facts";

    private Packed() {}

    public static StubService.Answer facts(Object plainJson) {
        List<ClientFacts> clients = List.of(Json.read(plainJson.toString(), ClientFacts[].class));
        return StubService.Answer.ok(Json.write(new PackedFacts(
                clients.stream().map(Packed::alone).toList(),
                PackedDiscounts.of(clients.stream()
                        .flatMap(client -> client.discounts().stream())
                        .toList()))));
    }

    private static PackedFacts.Alike alone(ClientFacts client) {
        return new PackedFacts.Alike(
                List.of(client.id()),
                List.of(client.version()),
                client.currency(),
                client.enabledServices(),
                client.disabledServices(),
                client.billGroups(),
                client.wasErased());
    }
}
