package dev.discountdesk.notification.mail;

import dev.discountdesk.notification.domain.DecidedOrder;
import dev.discountdesk.notification.domain.ImportSummary;
import io.quarkus.mailer.Mail;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Writes each mail as plain text and as HTML. Qute escapes what it puts into the HTML. */
@Singleton
class Mails {
    private static final Pattern SENDER = Pattern.compile("[^@]+@([A-Za-z0-9.-]+)>?");

    private final Template orderText;
    private final Template orderHtml;
    private final Template importText;
    private final Template importHtml;
    private final String senderDomain;

    Mails(
            @Location("order.txt") Template orderText,
            @Location("order.html") Template orderHtml,
            @Location("import.txt") Template importText,
            @Location("import.html") Template importHtml,
            @ConfigProperty(name = "quarkus.mailer.from") Optional<String> from,
            MailSettings settings) {
        this.orderText = orderText;
        this.orderHtml = orderHtml;
        this.importText = importText;
        this.importHtml = importHtml;
        senderDomain = settings.enabled() ? domainOf(from.orElse("")) : "";
    }

    Mail about(DecidedOrder order, String address, String messageId) {
        return mail(address, order.subject(), messageId)
                .setText(orderText.data("order", order).render())
                .setHtml(orderHtml.data("order", order).render());
    }

    Mail about(ImportSummary summary, String address, String messageId) {
        return mail(address, summary.subject(), messageId)
                .setText(importText.data("summary", summary).render())
                .setHtml(importHtml.data("summary", summary).render());
    }

    private Mail mail(String address, String subject, String messageId) {
        return new Mail()
                .addTo(address)
                .setSubject(subject)
                .addHeader("Message-ID", "<" + messageId + "@" + senderDomain + ">")
                .addHeader("Auto-Submitted", "auto-generated");
    }

    private static String domainOf(String from) {
        Matcher sender = SENDER.matcher(from.strip());
        if (!sender.matches()) {
            throw new IllegalArgumentException(
                    "Mail needs a sender in QUARKUS_MAILER_FROM, such as: Discount Desk <desk@example.com>");
        }
        return sender.group(1);
    }
}
