package dev.discountdesk.systemtests.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Json;
import java.util.Locale;

/** Clients in a bill group of their own, whose cycles can have today's dates without meeting another test's. */
record Fixtures(Api api, String group) {

    Fixtures(Api api) {
        this(api, Api.uniqueId().toUpperCase(Locale.ROOT));
    }

    /** In EUR, with the services INTERNET and TV. */
    String client(String name) {
        String id = Api.uniqueId();
        ObjectNode client =
                Json.object().put("name", name).put("currency", "EUR").put("billGroup", group);
        client.putArray("services")
                .add(Json.object().put("code", "INTERNET"))
                .add(Json.object().put("code", "TV"));
        api.put(Api.CLIENTS + "/" + id, client).expect(201);
        return id;
    }

    /** Returns the cycle's id. */
    String cycle(Object from, Object to) {
        return api.post(
                        Api.CYCLES,
                        Json.object()
                                .put("group", group)
                                .put("from", from.toString())
                                .put("to", to.toString()))
                .expect(201)
                .at("/id");
    }
}
