package dev.discountdesk.notification.webhook;

import dev.discountdesk.notification.application.DeliverySettings;
import dev.discountdesk.notification.application.Sender;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;

/** The configured webhooks. One that is set up wrongly stops the start. */
@Singleton
class Webhooks implements Sender.Source {
    private static final Logger LOG = Logger.getLogger(Webhooks.class);

    private final WebhookSettings settings;
    private final Duration timeout;
    private final Vertx vertx;
    private final Clock clock;

    Webhooks(WebhookSettings settings, DeliverySettings delivery, Vertx vertx, Clock clock) {
        this.settings = settings;
        this.timeout = delivery.timeout();
        this.vertx = vertx;
        this.clock = clock;
    }

    @Override
    public List<Sender> senders() {
        return settings.byName().entrySet().stream()
                .map(entry -> Webhook.of(entry.getKey(), entry.getValue()))
                .map(this::senderTo)
                .toList();
    }

    private Sender senderTo(Webhook webhook) {
        if (webhook.signer().hasShortSecret()) {
            LOG.warnf(
                    "A secret of the webhook %s has fewer than %d bytes, and could be guessed. Replace it.",
                    webhook.name(), Signer.ADVISED_BYTES);
        }
        return new WebhookSender(webhook, timeout, vertx, clock);
    }
}
