package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.systemtests.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlertsIT {
    private static final String FOLDER = "deploy/observability/";

    @Test
    void theRulesPassTheirTests() {
        assertThat(Tools.run("promtool", "test", "rules", FOLDER + "alerts-test.yaml"))
                .contains("SUCCESS");
    }

    @Test
    void everyAlertHasATestAndInstructions() throws IOException {
        List<String> alerts = Yaml.read(FOLDER + "alerts.yaml").findValuesAsText("alert");

        assertThat(Yaml.read(FOLDER + "alerts-test.yaml").findValuesAsText("alertname"))
                .hasSameElementsAs(alerts);
        assertThat(Files.readString(Checkout.resolve("docs/operations.md")))
                .contains(alerts.stream().map(alert -> "| `" + alert + "` |").toList());
    }
}
