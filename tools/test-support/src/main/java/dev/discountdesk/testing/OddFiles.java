package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Stream;

/** The files under {@code imports/forms}: each is read as its author sees it, or refused with the cause. */
public final class OddFiles {
    private static final JsonNode EXPECTED =
            Json.parse(new String(read("expected.json"), UTF_8)).get("files");

    private OddFiles() {}

    public static Stream<String> names() {
        return EXPECTED.propertyStream().map(Map.Entry::getKey);
    }

    public static boolean isOfClients(String name) {
        return name.startsWith("clients-");
    }

    public static byte[] read(String name) {
        return Unchecked.get(() -> {
            try (InputStream file = OddFiles.class.getResourceAsStream("/imports/forms/" + name)) {
                return file.readAllBytes();
            }
        });
    }

    public static void assertIsReadAsExpected(Importer importer, String name) {
        JsonNode expected = EXPECTED.get(name);
        boolean ofClients = isOfClients(name);
        String path = (ofClients ? Importer.CLIENTS : Importer.ORDERS) + "?preview=true";

        Response answer = importer.send(path, read(name));

        if (expected.has("refused")) {
            expected.get("refused")
                    .forEach(word -> assertThat(answer.expect(400).text()).contains(word.asText()));
            assertThat(answer.at("/errorCount")).isEqualTo("1");
        } else {
            assertSample(answer, expected.get("read"), ofClients);
            assertThat(answer.json().get("notices").toString())
                    .contains(expected.path("notice").asText());
        }
        if (expected.has("with")) {
            assertSample(
                    importer.send(path + "&" + expected.get("with").asText(), read(name)),
                    expected.get("then"),
                    ofClients);
        }
    }

    private static void assertSample(Response answer, JsonNode expected, boolean ofClients) {
        JsonNode sample = answer.expect(200).json().get("sample");
        String[] ofOrders = {"client", "type", "from", "to", "percent", "amount"};
        assertThat(ofClients ? Importer.lines(sample, "client", "name") : Importer.lines(sample, ofOrders))
                .isEqualTo(ofClients ? Importer.lines(expected, "id", "name") : Importer.lines(expected, ofOrders));
    }
}
