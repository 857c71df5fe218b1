package dev.discountdesk.systemtests.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlertsIT {
    private static final String FOLDER = "deploy/observability/";

    @Test
    void theRulesPassTheirTests() {
        assertThat(Tools.run(
                        "promtool",
                        "test",
                        "rules",
                        FOLDER + "alerts-test.yaml",
                        FOLDER + "infrastructure-alerts-test.yaml"))
                .contains("SUCCESS");
    }

    @Test
    void thePrometheusRuleHoldsTheSameAlerts() {
        assertThat(Yaml.read("deploy/kubernetes/components/monitoring/prometheus-rule.yaml")
                        .get("spec"))
                .as("what %swrite-prometheus-rule wrote last", FOLDER)
                .isEqualTo(Yaml.read(FOLDER + "alerts.yaml"));
    }

    @Test
    void bothWaysOfScrapingMakeTheJobsThatTheAlertsName() {
        List<String> jobs = Yaml.read(FOLDER + "prometheus.yaml").findValuesAsText("job_name");

        assertThat(Yaml.documentsIn("deploy/kubernetes/components/monitoring/pod-monitors.yaml"))
                .flatMap(monitor -> monitor.findValuesAsText("replacement"))
                .isEqualTo(jobs);
        assertThat(Pattern.compile("job=\"([^\"]*)")
                        .matcher(Yaml.read(FOLDER + "alerts.yaml")
                                .findValuesAsText("expr")
                                .toString())
                        .results()
                        .map(found -> found.group(1)))
                .hasSameElementsAs(jobs);
    }

    @Test
    void everyAlertHasATestAndInstructions() throws IOException {
        List<String> alerts = Yaml.read(FOLDER + "alerts.yaml").findValuesAsText("alert");

        assertThat(Stream.of("alerts-test.yaml", "infrastructure-alerts-test.yaml")
                        .flatMap(file -> Yaml.read(FOLDER + file).findValuesAsText("alertname").stream()))
                .hasSameElementsAs(alerts);
        assertThat(Files.readString(Checkout.resolve("docs/alerts.md")))
                .contains(alerts.stream().map(alert -> "| `" + alert + "` |").toList());
    }
}
