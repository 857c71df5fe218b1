package dev.discountdesk.console.billing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.console.api.Sums;
import java.io.IOException;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class RecordingTest {

    private static final String LINE = """
            {"id": "1", "currency": "%s", "amount": "%s", "discount": "%s", "net": "%s", "parts": [{"type": "A"}], "cycleId": %s}""";

    @Test
    void ofALongAnswerAllLinesAreAddedUpAndOnlyTheFirstAreKept() throws IOException {
        String json = """
                {"refused": [%s], "lines": [%s, %s], "recorded": 31}""".formatted(
                String.join(",", Collections.nCopies(150, "{\"row\": 2, \"detail\": \"No.\"}")),
                String.join(",", Collections.nCopies(30, LINE.formatted("EUR", "1.10", "0.17", "0.93", "\"c\""))),
                LINE.formatted("JPY", "-500", "-50", "-450", "null"));

        Recording recording = new ObjectMapper().findAndRegisterModules().readValue(json, Recording.class);

        assertThat(recording.recorded()).isEqualTo(31);
        assertThat(recording.refused()).hasSize(Recording.REFUSALS_SHOWN);
        assertThat(recording.lines().first()).hasSize(LineSummary.SHOWN);
        assertThat(recording.lines().inNewCycles()).isEqualTo(1);
        assertThat(recording.lines().sums())
                .containsExactly(
                        new Sums("EUR", 30, "33.00", "5.10", "27.90"), new Sums("JPY", 1, "-500", "-50", "-450"));
    }
}
