package dev.discountdesk.notification.mail;

import io.vertx.ext.mail.SMTPException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a bad address from the faults that an operator can mend. Servers put off their objections to the sender and to
 * relaying until {@code RCPT TO}, and give those a 550 too, so that alone says nothing of the recipient.
 */
final class SmtpReplies {
    /** How the mail client names a refusal of {@code RCPT TO}. */
    private static final String AT_RECIPIENT = "recipient address not accepted";

    private static final Pattern ENHANCED_CODE = Pattern.compile("5[0-9]{2}[ -]#?(5\\.[0-9]{1,3}\\.[0-9]{1,3})\\b");

    /** No such mailbox, no such domain, bad syntax, moved, a domain that takes no mail, and a disabled mailbox. */
    private static final Set<String> ENHANCED_ABOUT_THE_ADDRESS =
            Set.of("5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10", "5.2.1");

    /** Bad syntax, not local, name not allowed, and a domain that takes no mail. */
    private static final Set<Integer> ABOUT_THE_ADDRESS = Set.of(501, 551, 553, 556);

    /** Some servers refuse to relay, or refuse the sender, with a bare 551 or 553. */
    private static final Pattern ABOUT_US = Pattern.compile("(?i)relay|sender|rcpthosts|auth");

    /** Mailbox busy, out of storage, and over its quota. */
    private static final Set<Integer> ABOUT_THE_MAILBOX = Set.of(450, 452, 552);

    private SmtpReplies() {}

    static boolean refusesAddressForGood(Throwable failure) {
        return failure instanceof SMTPException reply
                && String.valueOf(reply.getMessage()).startsWith(AT_RECIPIENT)
                && namesTheRecipient(reply);
    }

    /** Whether the server may well take mail for other addresses. */
    static boolean isAboutOneMailbox(Throwable failure) {
        return failure instanceof SMTPException reply && ABOUT_THE_MAILBOX.contains(reply.getReplyCode());
    }

    private static boolean namesTheRecipient(SMTPException reply) {
        Matcher enhanced = ENHANCED_CODE.matcher(reply.getReplyMessage());
        return enhanced.lookingAt()
                ? ENHANCED_ABOUT_THE_ADDRESS.contains(enhanced.group(1))
                : ABOUT_THE_ADDRESS.contains(reply.getReplyCode())
                        && !ABOUT_US.matcher(reply.getReplyMessage()).find();
    }
}
