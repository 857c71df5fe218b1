package dev.discountdesk.systemtests.api;

import static dev.discountdesk.testing.Api.DISCOUNTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.discountdesk.systemtests.support.Stack;
import dev.discountdesk.systemtests.support.StackProcess;
import dev.discountdesk.testing.Cycles;
import dev.discountdesk.testing.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Scanner;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A million discounts, put in by SQL, on a stack of their own. */
@Tag("full")
class StreamingIT {
    private static final int ROWS = 1_000_000;
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static Stack stack;
    private static String statement;

    @BeforeAll
    static void storeAMillionDiscounts() throws SQLException {
        stack = Stack.named("streaming").start();
        String client = stack.api().newClient();
        try (Connection database = stack.database("clients");
                Statement sql = database.createStatement()) {
            // Reading uses neither of these indexes, and filling them would take most of the test's time.
            sql.execute("alter table discount drop constraint discounts_do_not_overlap");
            sql.execute("drop index discount_by_order");
            sql.execute("""
                    insert into discount (client_id, service, type, from_day, id, percent, order_id)
                    select '%s', 'TV', 'T' || (1000000 + n), '2027-01-01', gen_random_uuid(), 10, gen_random_uuid()
                    from generate_series(1, %d) n""".formatted(client, ROWS));
            sql.execute("analyze discount");
        }
        statement = Cycles.pathOf(stack.api().recordCycle("2027-03-01", "2027-03-31")) + "/discounts";
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Test
    void aMillionRowsStreamWithinTheUsualHeap() throws IOException, InterruptedException {
        List<StackProcess> before = stack.processes();

        for (String list : List.of(DISCOUNTS, statement)) {
            try (BufferedReader csv = open(list)) {
                assertThat(csv.lines().count()).isEqualTo(ROWS + 1);
            }
        }

        assertThat(stack.processes()).isEqualTo(before);
        assertThat(stack.log(Stack.CLIENT_SERVICE) + stack.log(Stack.BILLING_SERVICE))
                .doesNotContain("OutOfMemoryError");
    }

    @Test
    void soDoesAWorkbookOfThem() throws IOException, InterruptedException {
        List<StackProcess> before = stack.processes();

        try (ZipInputStream workbook = new ZipInputStream(download(DISCOUNTS, WORKBOOK))) {
            long rows = 0;
            while (workbook.getNextEntry() != null) {
                rows += new Scanner(workbook, UTF_8).findAll("</row>").count();
            }
            assertThat(rows).isEqualTo(ROWS + 1);
        }

        assertThat(stack.processes()).isEqualTo(before);
    }

    @Test
    void aStreamThatBreaksOffCannotPassForAWholeFile() throws IOException, InterruptedException {
        String doomed = Cycles.pathOf(stack.api().recordCycle("2027-04-01", "2027-04-30"));
        try (BufferedReader csv = open(doomed + "/discounts")) {
            assertThat(csv.readLine()).contains(",days,per,");

            stack.api()
                    .post(doomed + "/void", Json.object().put("reason", "In mid-download"))
                    .expect(200);

            assertThatThrownBy(() -> csv.lines().count()).hasCauseInstanceOf(IOException.class);
        }
    }

    private static BufferedReader open(String list) throws IOException, InterruptedException {
        return new BufferedReader(new InputStreamReader(download(list, "text/csv"), UTF_8));
    }

    private static InputStream download(String list, String type) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(stack.url().resolve(list))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Accept", type)
                .build();
        HttpResponse<InputStream> answer =
                HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofInputStream());
        assertThat(answer.statusCode()).isEqualTo(200);
        return answer.body();
    }
}
