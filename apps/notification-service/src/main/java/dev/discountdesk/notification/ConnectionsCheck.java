package dev.discountdesk.notification;

import dev.discountdesk.notification.mail.MailSender;
import dev.discountdesk.notification.persistence.Transactions;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Asks for a restart when silent connections may have filled a pool, since nothing else frees them. */
@Liveness
@Singleton
class ConnectionsCheck implements HealthCheck {
    private final Transactions transactions;
    private final MailSender mail;
    private final int databasePool;
    private final int mailPool;

    ConnectionsCheck(
            Transactions transactions,
            MailSender mail,
            @ConfigProperty(name = "quarkus.datasource.reactive.max-size") int databasePool,
            @ConfigProperty(name = "quarkus.mailer.max-pool-size") int mailPool) {
        this.transactions = transactions;
        this.mail = mail;
        this.databasePool = databasePool;
        this.mailPool = mailPool;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("connections")
                .status(transactions.stuck() < databasePool && mail.stuck() < mailPool)
                .withData("stuckTransactions", transactions.stuck())
                .withData("stuckMails", mail.stuck())
                .build();
    }
}
