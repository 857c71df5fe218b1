package dev.discountdesk.notification.mail;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** The server, its login and the sender are the mailer's own settings, under {@code quarkus.mailer}. */
@ConfigMapping(prefix = "discount-desk.mail")
public interface MailSettings {
    @WithDefault("false")
    boolean enabled();

    /** If set, mail goes to these domains only. */
    Optional<Set<String>> domains();

    /** Verdicts before this time are not mailed. For switching mail on again after a pause. */
    Optional<Instant> since();
}
