package dev.discountdesk.notification.mail;

import io.vertx.ext.mail.SMTPException;
import java.util.Set;

/** Tells a bad address from the faults that an operator can mend, such as a wrong login or a denied relay. */
final class SmtpReplies {
    /** How the mail client names a refusal of {@code RCPT TO}. */
    private static final String AT_RECIPIENT = "recipient address not accepted";

    /** Bad syntax, no such mailbox, not local, name not allowed, and a domain that takes no mail. */
    private static final Set<Integer> ABOUT_THE_ADDRESS = Set.of(501, 550, 551, 553, 556);
    /** Mailbox busy, out of storage, and over its quota. */
    private static final Set<Integer> ABOUT_THE_MAILBOX = Set.of(450, 452, 552);

    private SmtpReplies() {}

    static boolean refusesAddressForGood(Throwable failure) {
        return failure instanceof SMTPException reply
                && String.valueOf(reply.getMessage()).startsWith(AT_RECIPIENT)
                && ABOUT_THE_ADDRESS.contains(reply.getReplyCode())
                && !isAboutPolicy(reply);
    }

    /** Whether the server may well take mail for other addresses. */
    static boolean isAboutOneMailbox(Throwable failure) {
        return failure instanceof SMTPException reply && ABOUT_THE_MAILBOX.contains(reply.getReplyCode());
    }

    /** The enhanced codes 5.7.x. */
    private static boolean isAboutPolicy(SMTPException reply) {
        return reply.getReplyMessage().startsWith("5.7.", "550 ".length());
    }
}
