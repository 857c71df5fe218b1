package dev.discountdesk.systemtests.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.testing.Api;
import dev.discountdesk.testing.Importer;
import dev.discountdesk.testing.Response;
import dev.discountdesk.testing.Workbooks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Through the front door and on the shipped heap, a file past a limit is refused with that limit and stores nothing. */
@Tag("full")
class ImportLimitsIT {
    private static final String HEADER = "client,name,currency,service,type,percent,from,reference\n";

    private final Api api = Stack.shared().api();
    private final Importer importer = new Importer(api);
    private final String client = Api.uniqueId();
    private final String row = client + ",N,EUR,TV,A,10,2027-03-01,\n";

    @ParameterizedTest
    @ValueSource(strings = {Importer.CLIENTS, Importer.ORDERS})
    void aFileOfMoreThan20MebibytesIsTooLarge(String path) {
        String file = HEADER + row;

        Response refusal = refusal(
                "20 MiB and a byte", path, (file + "\n".repeat((20 << 20) + 1 - file.length())).getBytes(UTF_8));

        assertThat(refusal.expect(413).at("/detail")).contains("20 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {Importer.CLIENTS, Importer.ORDERS})
    void row100001IsOneTooMany(String path) {
        Response refusal = refusal("100,001 rows", path, (HEADER + row.repeat(100_001)).getBytes(UTF_8));

        assertThat(Importer.errors(refusal)).containsExactly("100002 TOO_MANY_ROWS");
        assertThat(refusal.at("/errors/0/detail")).contains("100,000");
    }

    @Test
    void aWorkbookThatUnpacksToMoreThanTheHeapIsRefusedWhateverSizeItStates() {
        byte[] honest = Workbooks.unpackingTo(300, HEADER + row);

        for (Response refusal : List.of(
                refusal("300 MiB unpacked", Importer.CLIENTS, honest),
                refusal("300 MiB unpacked, understated", Importer.ORDERS, Workbooks.understated(honest)))) {
            assertThat(refusal.expect(400).at("/errors/0/code")).isEqualTo("FILE_TOO_LARGE");
            assertThat(refusal.at("/errors/0/detail")).contains("200 MiB");
        }
    }

    private Response refusal(String what, String path, byte[] file) {
        Instant sent = Instant.now();
        Response answer = importer.send(path, file);
        System.out.printf(
                "Import of %s: refused by %s in %d ms%n",
                what, path, Duration.between(sent, Instant.now()).toMillis());
        api.get(Api.CLIENTS + "/" + client).expect(404);
        assertThat(api.all(Api.ORDERS + "?clientId=" + client)).isEmpty();
        return answer;
    }
}
