package dev.discountdesk.validation.application;

import dev.discountdesk.contracts.order.Submission;
import dev.discountdesk.contracts.order.Verdict;
import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.platform.messaging.Received;
import io.quarkus.test.Mock;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps the verdicts, in place of Kafka. */
@Mock
@Singleton
public class RecordingPublisher extends VerdictPublisher {
    private final List<Verdict> published = new CopyOnWriteArrayList<>();

    @SuppressWarnings("NullAway") // Only the method that is replaced uses them.
    RecordingPublisher() {
        super(null, null);
    }

    @Override
    Uni<Void> publish(List<Verdict> verdicts, Map<UUID, Received<Submission>> submissions) {
        published.addAll(verdicts);
        return Uni.createFrom().voidItem();
    }

    /** The violations' codes of each verdict that this submission has got. */
    public List<List<String>> verdictsOn(Submission submission) {
        return published.stream()
                .filter(verdict -> verdict.submissionId().equals(submission.submissionId()))
                .map(verdict ->
                        verdict.violations().stream().map(Violation::code).toList())
                .toList();
    }
}
