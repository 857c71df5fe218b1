package dev.discountdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;

/** Reads problem responses, and holds each to the form that all of them share. */
public final class Problems {
    private Problems() {}

    public static JsonNode expect(Response answer, int status, String code) {
        answer.expect(status);
        assertThat(answer.header("Content-Type")).as("%s", answer).startsWith("application/problem+json");
        assertThat(answer.at("/code")).as("%s", answer).isEqualTo(code);
        assertThat(answer.json().get("status").asInt()).isEqualTo(status);
        assertThat(answer.at("/title")).isNotBlank();
        assertThat(answer.at("/type"))
                .isEqualTo("urn:discount-desk:problem:"
                        + code.toLowerCase(Locale.ROOT).replace('_', '-'));
        assertThat(answer.text()).doesNotContain("Exception", "java.", "dev.discountdesk", "select ");
        return answer.json();
    }

    /** Each fault of a 400 as its code and its place. */
    public static List<String> faults(Response answer) {
        return codesAndPlaces(expect(answer, 400, "MALFORMED_REQUEST").get("errors"));
    }

    public static List<String> codesAndPlaces(JsonNode errors) {
        return errors.valueStream()
                .map(error ->
                        error.get("code").asText() + " " + error.path("pointer").asText()
                                + error.path("parameter").asText())
                .toList();
    }
}
