package dev.discountdesk.order.imports.rest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.platform.testing.Peers;
import dev.discountdesk.platform.testing.Postgres;
import dev.discountdesk.platform.testing.RouteTest;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Response;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(Postgres.class)
@QuarkusTestResource(Peers.class)
class RefusedImportsTest extends RouteTest {
    private static final String HEADER = "client,service,type,percent,from,reference\n";

    private final String row = Api.uniqueId() + ",TV,A,10,2027-03-01,\n";

    @Test
    void theFirstThousandErrorsAreListedAndAllAreCounted() {
        Response refusal = importer()
                .send(Importer.ORDERS, HEADER + row.replace(",10,", ",0,").repeat(1_200));

        assertThat(Importer.errors(refusal))
                .isEqualTo(IntStream.rangeClosed(2, 1_001)
                        .mapToObj(line -> line + " percent OUT_OF_RANGE")
                        .toList());
        assertThat(refusal.at("/errorCount")).isEqualTo("1200");
    }

    @Test
    void anImportedOrderHasTheLimitsOfAnyOther() {
        assertThat(Importer.errors(importer()
                        .send(
                                Importer.ORDERS,
                                HEADER + row.replace("\n", "R-1\n").repeat(501))))
                .containsExactly("502 reference TOO_MANY");
        assertThat(Importer.errors(importer().send(Importer.ORDERS, HEADER + row.strip() + "R".repeat(256))))
                .containsExactly("2 reference TOO_LONG");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"nothing", "0199c1de-0000-7000-8000-000000000000", "0199c1de-0000-7000-8000-000000000000/result"
            })
    void anUnknownImportIsNotFound(String path) {
        assertThat(api().get(Api.ORDERS + "/imports/" + path).expect(404).at("/code"))
                .isEqualTo("IMPORT_NOT_FOUND");
    }
}
