package dev.discountdesk.localstack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.ParameterException;

class StartCommandTest {
    private static final Map<String, String> WITH_SECRET = Map.of("DISCOUNT_DESK_OIDC_SECRET", "for-this-test");

    @Test
    void runsOnTheDocumentedPortsAndFolderByDefault() {
        assertThat(StartCommand.parse(Map.of()))
                .contains(
                        new Settings(8080, 9092, Path.of("data").toAbsolutePath(), false, 1, null, Notifications.NONE));
    }

    @Test
    void takesEveryFlag() {
        Optional<Settings> settings = StartCommand.parse(
                WITH_SECRET,
                "--port",
                "81",
                "--kafka-port=82",
                "--data",
                "/srv/my data",
                "--replicas",
                "2",
                "--oidc",
                "https://id.example/realms/desk");

        assertThat(settings)
                .contains(new Settings(
                        81,
                        82,
                        Path.of("/srv/my data"),
                        false,
                        2,
                        URI.create("https://id.example/realms/desk"),
                        Notifications.NONE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--port 0                          | --port must be from 1 to 65535, not 0",
                "--kafka-port 65536                | --kafka-port must be from 1 to 65535, not 65536",
                "--port eighty                     | 'eighty'",
                "--port                            | Missing required parameter",
                "--port 9092                       | must differ",
                "--replicas 7                      | --replicas must be from 1 to 6",
                "--prot 80                         | Unknown option",
                "--oidc id.example                 | http or https URL",
                "--oidc https://id.example --demo  | --demo cannot sign in"
            })
    void namesWhatIsWrongWithACommandLine(String line, String message) {
        assertThatThrownBy(() -> StartCommand.parse(WITH_SECRET, line.split(" ")))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesLoginWithoutTheServicesSecret() {
        assertThatThrownBy(() -> StartCommand.parse(Map.of(), "--oidc", "https://id.example"))
                .hasMessageContaining("DISCOUNT_DESK_OIDC_SECRET");
    }
}
