package dev.discountdesk.localstack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.ParameterException;

class NotificationsTest {
    private static final Map<String, String> WITH_SECRET = Map.of("DISCOUNT_DESK_WEBHOOK_SECRET", "whsec_c2VjcmV0");
    private static final String SINCE = "DISCOUNT_DESK_MAIL_SINCE";

    @TempDir
    Path data;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--webhook crm.example/hook                | an https or http URL",
                "--webhook https://crm.example:70000/      | an https or http URL",
                "--webhook http://crm.example/hook         | https outside loopback",
                "--webhook http://127.0.0.1.example/       | https outside loopback",
                "--webhook https://ann:word@crm.example/   | no user or password",
                "--smtp mail.example                       | HOST:PORT",
                "--smtp mail.example:0                     | HOST:PORT",
                "--smtp ann:word@mail.example:25           | HOST:PORT"
            })
    void namesWhatIsWrongWithoutQuotingIt(String line, String message) {
        assertThatThrownBy(() -> StartCommand.parse(WITH_SECRET, line.split(" ")))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("example");
    }

    @Test
    void aWebhookNeedsASecretOfTheStandardForm() {
        assertThatThrownBy(() -> Notifications.of(
                        "https://crm.example", null, Map.of("DISCOUNT_DESK_WEBHOOK_SECRET", "hunter2")))
                .hasMessageContaining("whsec_ and base64")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void anotherUrlIsAnotherDestination() throws IOException {
        assertThat(environment("http://localhost:1/a", null).keySet())
                .isEqualTo(environment("http://localhost:1/a", null).keySet())
                .isNotEqualTo(environment("http://localhost:1/b", null).keySet());
    }

    @Test
    void mailLeavesThisMachineOnlyEncrypted() throws IOException {
        assertThat(environment(null, "mail.example:587")).containsEntry("QUARKUS_MAILER_START_TLS", "REQUIRED");
        assertThat(environment(null, "[::1]:25"))
                .containsEntry("QUARKUS_MAILER_START_TLS", "DISABLED")
                .containsEntry("QUARKUS_MAILER_HOST", "::1");
    }

    @Test
    void mailCarriesOnAfterARestartAndStartsAfreshAfterARunWithoutIt() throws IOException {
        String first = environment(null, "localhost:25").get(SINCE);
        assertThat(environment(null, "localhost:25")).containsEntry(SINCE, first);
        assertThat(environment(null, null)).doesNotContainKey(SINCE);
        assertThat(Instant.parse(environment(null, "localhost:25").get(SINCE))).isAfter(Instant.parse(first));
    }

    private Map<String, String> environment(String webhook, String smtp) throws IOException {
        try (DataFolder folder = DataFolder.lock(data)) {
            return Notifications.of(webhook, smtp, WITH_SECRET).environment(folder);
        }
    }
}
