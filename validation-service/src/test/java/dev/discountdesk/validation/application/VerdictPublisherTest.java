package dev.discountdesk.validation.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.messaging.Received;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictPublisherTest {
    private final Submission plain = FakePeers.order("ACME", 1);
    private final Submission withReference = new Submission(
            plain.orderId(), plain.submissionId(), 1, plain.clientId(), plain.items(), null, null, "CRM-17");

    @Test
    void theEventOfEitherVerdictRepeatsTheOrdersReferenceIfItHasOne() {
        for (List<Violation> violations : List.of(List.<Violation>of(), List.of(Violation.error("NO", "#", "No.")))) {
            Verdict verdict = Verdict.on(withReference, violations, Instant.EPOCH);
            String stored = Json.write(verdict);

            assertThat(dataOf(verdict, plain)).isEqualTo(stored).doesNotContain("CRM-17");
            assertThat(dataOf(verdict, withReference))
                    .isEqualTo(stored.replaceFirst("}$", ",\"reference\":\"CRM-17\"}"));
        }
    }

    private static String dataOf(Verdict verdict, Submission submission) {
        return VerdictPublisher.event(verdict, new Received<>(submission, null)).data();
    }
}
