package dev.discountdesk.systemtests.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Checkout;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Unchecked;
import java.nio.file.Files;

/** The files in {@code samples/}, and what the docs promise of each. */
public final class SampleFiles {
    private SampleFiles() {}

    /** Imports every one of them into a stack that was started with {@code --demo}. */
    public static void assertTheyImportAsDocumented(Api api) {
        Importer importer = new Importer(api);
        assertThat(Checkout.resolve("samples").toFile().list())
                .containsExactlyInAnyOrder("clients.csv", "orders.csv", "orders.xlsx", "orders-to-correct.csv");

        Response clients = importer.send(Importer.CLIENTS, read("clients.csv"));
        assertThat(Importer.counts(clients.expect(200).json())).isEqualTo("2 created, 1 updated");
        assertThat(Importer.counts(importer.decide(read("orders.csv")))).isEqualTo("3 orders, 3 validated");
        assertThat(Importer.counts(importer.decide(read("orders.xlsx")))).isEqualTo("3 orders, 3 validated");
        assertThat(importer.resultRows(importer.decide(read("orders-to-correct.csv"))))
                .extracting(row -> row.get("violations").split(":")[0])
                .containsExactly("", "OVERLAPS_DISCOUNT", "SERVICE_DISABLED", "CURRENCY_MISMATCH");
    }

    private static byte[] read(String name) {
        return Unchecked.get(() -> Files.readAllBytes(Checkout.resolve("samples/" + name)));
    }
}
