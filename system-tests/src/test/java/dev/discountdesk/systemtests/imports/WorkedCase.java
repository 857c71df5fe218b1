package dev.discountdesk.systemtests.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Unchecked;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** The files under {@code imports/}, with client ids and a year that no other test has. */
final class WorkedCase {
    private final Importer importer;
    private final int year;
    private final String mueller = "00" + ThreadLocalRandom.current().nextLong(1_000_000_000L, 10_000_000_000L);
    private final String acme = Api.uniqueId();

    WorkedCase(Stack stack) {
        importer = new Importer(stack.api());
        year = stack.claimYear();
    }

    /** Stands for 2027: from then on, a discount that never ends would meet the bill cycles of other tests. */
    int year() {
        return year;
    }

    /** Stands for 00417, and has two leading zeros too. */
    String mueller() {
        return mueller;
    }

    String acme() {
        return acme;
    }

    WorkedCase withClients() {
        importer.send(Importer.CLIENTS, file("clients.csv")).expect(200);
        return this;
    }

    /** Every other byte stays as it was saved. */
    byte[] file(String name) {
        String bytes = Unchecked.get(() -> {
            try (InputStream file = WorkedCase.class.getResourceAsStream("/imports/" + name)) {
                return new String(file.readAllBytes(), ISO_8859_1);
            }
        });
        List<Map.Entry<String, String>> own = List.of(
                Map.entry("2027", Integer.toString(year)),
                Map.entry("00417", mueller),
                Map.entry("ACME", acme),
                Map.entry("billing@", mueller + "@"));
        for (Map.Entry<String, String> swap : own) {
            bytes = bytes.replace(swap.getKey(), swap.getValue()).replace(wide(swap.getKey()), wide(swap.getValue()));
        }
        return bytes.getBytes(ISO_8859_1);
    }

    String text(String name) {
        return new String(file(name), UTF_8);
    }

    void assertClientsAreStored() {
        List<JsonNode> clients = Stream.of(mueller, acme)
                .map(id ->
                        importer.api().get(Api.CLIENTS + "/" + id).expect(200).json())
                .toList();
        assertThat(Importer.lines(clients, "name", "currency", "email"))
                .containsExactly("Müller & Söhne EUR " + mueller + "@mueller.example", "Acme Ltd EUR");
        assertThat(Importer.lines(clients.get(0).get("services"), "code", "name", "enabled"))
                .containsExactly("INTERNET Fibre 500 true", "TV TV, basic true");
        assertThat(Importer.lines(clients.get(1).get("services"), "code", "name", "enabled"))
                .containsExactly("INTERNET Fibre 100 true");
    }

    void assertGivesTheOrders(byte[] file) {
        JsonNode decided = importer.decide(file);

        assertThat(Importer.counts(decided)).isEqualTo("2 orders, 2 validated");
        assertThat(Importer.lines(importer.ordersOf(decided), "clientId", "reference", "reason", "state"))
                .containsExactly(mueller + " T-1 Fidélité VALIDATED", acme + " T-2 Outage, March VALIDATED");
        assertThat(discounts(mueller))
                .containsExactlyInAnyOrder(
                        dated("INTERNET LOYALTY 12.5 YYYY-03-01 YYYY-08-31"),
                        dated("TV WELCOME 1234.50 EUR YYYY-03-15"));
        assertThat(discounts(acme)).containsExactly(dated("INTERNET LOYALTY 15 YYYY-04-03 YYYY-04-30"));
    }

    String dated(String text) {
        return text.replace("YYYY", Integer.toString(year));
    }

    List<String> discounts(String client) {
        return Importer.lines(
                importer.api().discountsOf(client), "service", "type", "percent", "amount", "currency", "from", "to");
    }

    private static String wide(String text) {
        return new String(text.getBytes(UTF_16LE), ISO_8859_1);
    }
}
