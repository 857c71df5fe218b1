package dev.discountdesk.notification.mail;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.discountdesk.notification.Timeouts;
import dev.discountdesk.notification.application.Deliveries;
import dev.discountdesk.notification.application.DeliverySettings;
import dev.discountdesk.notification.application.Sender;
import dev.discountdesk.notification.domain.DecidedOrder;
import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.Destination;
import dev.discountdesk.notification.domain.ImportSummary;
import dev.discountdesk.notification.domain.Outcome;
import dev.discountdesk.platform.async.UnavailableException;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Sends confirmations through the configured server. */
@Singleton
public class MailSender implements Sender, Sender.Source {
    /** Roughly how fast an import is decided, so that a large one is asked about seldom. */
    private static final int ORDERS_A_SECOND = 2000;

    private final ReactiveMailer mailer;
    private final Mails mails;
    private final OrderService orders;
    private final Deliveries deliveries;
    private final ObjectMapper json;
    private final MailSettings settings;
    private final Timeouts timeouts;

    MailSender(
            ReactiveMailer mailer,
            Mails mails,
            @RestClient OrderService orders,
            Deliveries deliveries,
            ObjectMapper json,
            MailSettings settings,
            DeliverySettings delivery) {
        this.mailer = mailer;
        this.mails = mails;
        this.orders = orders;
        this.deliveries = deliveries;
        this.json = json;
        this.settings = settings;
        timeouts = new Timeouts(delivery.timeout());
    }

    @Override
    public List<Sender> senders() {
        return settings.enabled() ? List.of(this) : List.of();
    }

    @Override
    public String destination() {
        return Destination.MAIL;
    }

    @Override
    public Set<String> types() {
        return Set.of();
    }

    @Override
    public Uni<Outcome> send(Delivery delivery) {
        String address = requireNonNull(delivery.recipient());
        if (!isAllowed(address)) {
            return Uni.createFrom().item(Outcome.dropped("The address is in none of the allowed domains."));
        }
        if (settings.since().filter(delivery.status().createdAt()::isBefore).isPresent()) {
            return Uni.createFrom().item(Outcome.dropped("The verdict is from before mail was switched on."));
        }
        AtomicBoolean hasTimedOut = new AtomicBoolean();
        Uni<Outcome> attempt = deliveries
                .isRefused(address)
                .chain(isRefused -> isRefused && !delivery.isRetriedByOperator()
                        ? Uni.createFrom().item(Outcome.REFUSED_BEFORE)
                        : composeAndSend(delivery, address))
                // A slow server would otherwise get the same mail at every attempt.
                .call(outcome -> hasTimedOut.get() && outcome.kind() == Outcome.Kind.DELIVERED
                        ? deliveries.record(delivery, outcome)
                        : Uni.createFrom().voidItem());
        return timeouts.bound(attempt)
                .onFailure(TimeoutException.class)
                .recoverWithItem(() -> {
                    hasTimedOut.set(true);
                    return Outcome.failed("No answer within the timeout.");
                })
                .onFailure(SmtpReplies::refusesAddressForGood)
                .recoverWithItem(refusal -> Outcome.refused(String.valueOf(refusal.getMessage())))
                .onFailure(SmtpReplies::isAboutOneMailbox)
                .recoverWithItem(reply -> Outcome.rejected(String.valueOf(reply.getMessage()), Duration.ZERO));
    }

    public int stuck() {
        return timeouts.stuck();
    }

    private boolean isAllowed(String address) {
        String domain = address.substring(address.lastIndexOf('@') + 1);
        return settings.domains()
                .map(allowed -> allowed.stream().map(String::strip).anyMatch(domain::equalsIgnoreCase))
                .orElse(true);
    }

    private Uni<Outcome> composeAndSend(Delivery delivery, String address) {
        if (delivery.type().equals(Confirmations.ORDER)) {
            return submit(mails.about(bodyOf(delivery, DecidedOrder.class), address, delivery.messageId()));
        }
        return summaryFor(delivery, address).chain(summary -> {
            if (summary.pending() > 0) {
                return Uni.createFrom().item(untilDecided(summary.pending()));
            }
            return summary.validated() + summary.invalid() == 0
                    ? Uni.createFrom().item(Outcome.dropped("No order of the import names the address any more."))
                    : submit(mails.about(summary, address, delivery.messageId()));
        });
    }

    private Uni<ImportSummary> summaryFor(Delivery delivery, String address) {
        if (delivery.type().equals(Confirmations.IMPORT)) {
            return orders.summary(bodyOf(delivery, UUID.class), address, null);
        }
        Confirmations.Approval approval = bodyOf(delivery, Confirmations.Approval.class);
        return orders.summary(approval.importId(), address, approval.approvalId())
                .invoke(summary -> {
                    // An older replica ignores the parameter, and sums up the first verdicts.
                    if (!approval.approvalId().equals(summary.approvalId())) {
                        throw new UnavailableException(
                                "The order service cannot sum up an approval yet. Finish the rollout.");
                    }
                });
    }

    private static Outcome untilDecided(int pending) {
        return new Outcome(
                Outcome.Kind.POSTPONED,
                "Orders of the import still await their verdict: " + pending + ".",
                Duration.ofSeconds(1L + pending / ORDERS_A_SECOND));
    }

    private Uni<Outcome> submit(Mail mail) {
        return mailer.send(mail).replaceWith(Outcome.DELIVERED);
    }

    private <T> T bodyOf(Delivery delivery, Class<T> type) {
        try {
            return json.readValue(delivery.body(), type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException("The stored mail cannot be read.", e);
        }
    }
}
