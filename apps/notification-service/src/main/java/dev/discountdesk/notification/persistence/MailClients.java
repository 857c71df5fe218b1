package dev.discountdesk.notification.persistence;

import dev.discountdesk.notification.domain.Destination;
import dev.discountdesk.notification.domain.Message;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** The clients whose orders asked for each mail. An erasure finds the mail by them. */
@Singleton
public class MailClients {
    private static final String INSERT = """
            insert into mail_client
            select client_id, id from unnest($2::text[], $3::text[]) mail (message, client_id),
                lateral (select id from delivery where destination = $1 and message_id = message limit 1) stored
            on conflict do nothing
            """;

    /** Leaves out the mails of erased clients, whose addresses the order service may still have given. */
    public Uni<List<Message>> withoutErased(List<Message> mails) {
        return Sql.list(
                        "select id from erased_client where id = any($1)",
                        Row::text,
                        Sql.texts(mails, Message::clientId))
                .map(Set::copyOf)
                .map(erased -> mails.stream()
                        .filter(mail -> !erased.contains(mail.clientId()))
                        .toList());
    }

    /** For mails that are stored. Many of them may be one summary. */
    public Uni<Void> add(List<Message> mails) {
        return Writes.of(
                        mails,
                        INSERT,
                        Destination.MAIL,
                        Sql.texts(mails, Message::id),
                        Sql.texts(mails, Message::clientId))
                .run();
    }
}
