package dev.discountdesk.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** The files under {@code imports/}, with client ids that no other test has. */
public final class WorkedFiles {
    private final String mueller = "00" + ThreadLocalRandom.current().nextLong(1_000_000_000L, 10_000_000_000L);
    private final String acme = Api.uniqueId();

    /** Stands for 00417, and has two leading zeros too. */
    public String mueller() {
        return mueller;
    }

    public String acme() {
        return acme;
    }

    /** Every other byte stays as it was saved. */
    public byte[] file(String name) {
        String bytes = Unchecked.get(() -> {
            try (InputStream file = WorkedFiles.class.getResourceAsStream("/imports/" + name)) {
                return new String(file.readAllBytes(), ISO_8859_1);
            }
        });
        List<Map.Entry<String, String>> own =
                List.of(Map.entry("00417", mueller), Map.entry("ACME", acme), Map.entry("billing@", mueller + "@"));

        for (Map.Entry<String, String> swap : own) {
            bytes = bytes.replace(swap.getKey(), swap.getValue()).replace(wide(swap.getKey()), wide(swap.getValue()));
        }
        return bytes.getBytes(ISO_8859_1);
    }

    public String text(String name) {
        return new String(file(name), UTF_8);
    }

    public void assertClientsAreStored(Api api) {
        List<JsonNode> clients = Stream.of(mueller, acme)
                .map(id -> api.get(Api.CLIENTS + "/" + id).expect(200).json())
                .toList();
        assertThat(Importer.lines(clients, "name", "currency", "email"))
                .containsExactly("Müller & Söhne EUR " + mueller + "@mueller.example", "Acme Ltd EUR");
        assertThat(Importer.lines(clients.get(0).get("services"), "code", "name", "enabled"))
                .containsExactly("INTERNET Fibre 500 true", "TV TV, basic true");
        assertThat(Importer.lines(clients.get(1).get("services"), "code", "name", "enabled"))
                .containsExactly("INTERNET Fibre 100 true");
    }

    private static String wide(String text) {
        return new String(text.getBytes(UTF_16LE), ISO_8859_1);
    }
}
