package dev.discountdesk.notification.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.ext.mail.SMTPException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpRepliesTest {
    @ParameterizedTest
    @CsvSource({
        "recipient, 550 5.1.1 No such user,       true",
        "recipient, 553 Name not allowed,         true",
        "recipient, 550-5.1.1 The account does not exist, true",
        "recipient, 556 5.1.10 The domain takes no mail, true",
        "recipient, 550 5.2.1 The mailbox is disabled, true",
        "recipient, 550 relay not permitted,      false",
        "recipient, 550 5.1.0 <desk@desk.example>: Sender address rejected, false",
        "recipient, 553 5.1.8 Domain of sender address does not exist, false",
        "recipient, 553 That domain is not in my list of allowed rcpthosts, false",
        "recipient, 550 5.4.1 Access denied,      false",
        "recipient, 450 4.2.0 Greylisted,         false",
        "recipient, 552 5.2.2 Mailbox full,       false",
        "recipient, 550 5.7.1 Relaying denied,    false",
        "recipient, 530 Authentication required,  false",
        "sender,    550 5.1.0 Sender is unknown,  false"
    })
    void onlyABadRecipientIsRefusedForGood(String whose, String reply, boolean isForGood) {
        SMTPException failure = new SMTPException(
                whose + " address not accepted", Integer.parseInt(reply.substring(0, 3)), List.of(reply), false);

        assertThat(SmtpReplies.refusesAddressForGood(failure)).isEqualTo(isForGood);
    }

    @ParameterizedTest
    @CsvSource({"452, true", "552, true", "421, false", "530, false"})
    void aFullMailboxIsNoFaultOfTheServer(int code, boolean isAboutTheMailbox) {
        SMTPException failure = new SMTPException("recipient address not accepted", code, List.of(code + " No"), false);

        assertThat(SmtpReplies.isAboutOneMailbox(failure)).isEqualTo(isAboutTheMailbox);
    }
}
