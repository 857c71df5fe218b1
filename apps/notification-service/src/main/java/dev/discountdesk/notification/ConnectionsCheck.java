package dev.discountdesk.notification;

import dev.discountdesk.notification.mail.MailSender;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Asks for a restart when a silent mail server holds every connection, since the mailer never frees those. */
@Liveness
@Singleton
class ConnectionsCheck implements HealthCheck {
    private final MailSender mail;
    private final int mailPool;

    ConnectionsCheck(MailSender mail, @ConfigProperty(name = "quarkus.mailer.max-pool-size") int mailPool) {
        this.mail = mail;
        this.mailPool = mailPool;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("connections")
                .status(mail.stuck() < mailPool)
                .withData("stuckMails", mail.stuck())
                .build();
    }
}
