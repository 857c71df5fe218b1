package dev.discountdesk.notification.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.notification.application.Intake;
import dev.discountdesk.notification.domain.DecidedOrder;
import dev.discountdesk.notification.domain.Destination;
import dev.discountdesk.notification.domain.Message;
import dev.discountdesk.notification.domain.Violation;
import dev.discountdesk.notification.mail.OrderService.Confirmation;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Turns verdicts into mails: one for each verdict, but one for each address when an import is submitted or approved. */
@Singleton
public class Confirmations {
    static final String ORDER = "OrderConfirmation";
    static final String IMPORT = "ImportSummary";
    static final String APPROVAL = "ApprovalSummary";

    /** The stored body of an {@link #APPROVAL} mail. */
    record Approval(UUID importId, UUID approvalId) {}

    /** The data of a verdict's event. */
    public record Verdict(UUID orderId, int submission, List<Violation> violations) {
        public Verdict {
            requireNonNull(orderId);
            violations = List.copyOf(violations);
            if (submission < 1) {
                throw new IllegalArgumentException("Submissions count from 1.");
            }
        }
    }

    public record Heard(String eventId, Instant time, Verdict verdict) {}

    private final Intake intake;
    private final OrderService orders;
    private final ObjectMapper json;
    private final Instant since;

    Confirmations(Intake intake, @RestClient OrderService orders, ObjectMapper json, MailSettings settings) {
        this.intake = intake;
        this.orders = orders;
        this.json = json;
        since = settings.since().orElse(Instant.MIN);
    }

    public Uni<Void> store(List<Heard> verdicts) {
        return intake.mailDestination()
                .chain(mail -> mail.map(destination -> store(destination, verdicts))
                        .orElseGet(() -> Uni.createFrom().voidItem()));
    }

    private Uni<Void> store(Destination mail, List<Heard> verdicts) {
        return Multi.createFrom()
                .iterable(verdicts)
                .filter(heard -> mail.existedAt(heard.time()) && !heard.time().isBefore(since))
                .group()
                .intoLists()
                .of(OrderService.MAX_SUBMISSIONS)
                .onItem()
                .transformToUniAndConcatenate(
                        some -> messagesFor(some).chain(messages -> intake.storeMails(mail, messages)))
                .onItem()
                .ignoreAsUni();
    }

    private Uni<List<Message>> messagesFor(List<Heard> verdicts) {
        String submissions = verdicts.stream()
                .map(heard -> heard.verdict().orderId() + ":" + heard.verdict().submission())
                .collect(Collectors.joining(","));
        return orders.confirmations(submissions)
                .map(wanted -> verdicts.stream()
                        .flatMap(heard -> wanted.items().stream()
                                .filter(confirmation -> isFor(confirmation, heard.verdict()))
                                .map(confirmation -> message(heard, confirmation)))
                        .toList());
    }

    private static boolean isFor(Confirmation confirmation, Verdict verdict) {
        return confirmation.orderId().equals(verdict.orderId()) && confirmation.submission() == verdict.submission();
    }

    private Message message(Heard heard, Confirmation wanted) {
        UUID importId = wanted.importId();
        UUID approvalId = wanted.approvalId();
        String address = wanted.confirmTo().toLowerCase(Locale.ROOT);
        if (importId != null && (approvalId != null || wanted.submission() == 1)) {
            // All verdicts of one summary give the same id, so only the first becomes a delivery.
            String id = derivedId((approvalId == null ? importId : importId + "/" + approvalId) + "/" + address);
            return new Message(
                    id,
                    "import/" + importId + "/" + id,
                    approvalId == null ? IMPORT : APPROVAL,
                    heard.time(),
                    wanted.confirmTo(),
                    wanted.clientId(),
                    write(approvalId == null ? importId : new Approval(importId, approvalId)));
        }
        DecidedOrder order = new DecidedOrder(
                wanted.orderId(),
                wanted.clientId(),
                wanted.reference(),
                wanted.items(),
                heard.verdict().violations());
        return new Message(
                derivedId(heard.eventId()),
                "order/" + wanted.orderId(),
                ORDER,
                heard.time(),
                wanted.confirmTo(),
                wanted.clientId(),
                write(order));
    }

    /** Safe in a {@code Message-ID}, whatever it is made from. */
    private static String derivedId(String origin) {
        return UUID.nameUUIDFromBytes(origin.getBytes(UTF_8)).toString();
    }

    private String write(Object body) {
        return json.valueToTree(body).toString();
    }
}
