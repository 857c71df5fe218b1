package dev.discountdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import java.util.function.Function;

/** What every route with a JSON body, and every list, must refuse. */
public final class BadInput {
    private BadInput() {}

    /** In the route, {@code ID} stands for any id. */
    public static void assertBodyIsStrictAndLimited(Api api, String method, String route) {
        Function<String, Response> send = body -> api.request(
                        method, route.replace("ID", UUID.randomUUID().toString()))
                .json(body)
                .send();

        assertThat(Problems.faults(send.apply("{\"colour\": 1}"))).contains("UNKNOWN_FIELD #/colour");
        assertThat(Problems.faults(send.apply(""))).containsExactly("WRONG_TYPE #");
        assertThat(Problems.faults(send.apply("{\"a\": " + "[".repeat(33)))).contains("TOO_DEEP #");
        assertThat(Problems.expect(send.apply(" ".repeat((1 << 20) + 1)), 413, "BODY_TOO_LARGE")
                        .get("detail")
                        .asText())
                .contains("1 MiB");
    }

    public static void assertListChecksItsLimitAndCursor(Api api, String list) {
        assertThat(Problems.faults(api.get(list + "?limit=1001&after=nonsense")))
                .containsExactly("OUT_OF_RANGE limit", "INVALID_CURSOR after");
    }
}
