package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.platform.storage.Column;
import dev.discountdesk.platform.storage.Columns;
import java.util.List;

/** The columns of {@code client}, for storing new clients by the hundred. Hibernate maps the same ones. */
final class ClientColumns {
    static final Columns<Client> TABLE = new Columns<>("client");
    static final Column<Client, String> ID = TABLE.text("id", Client::id);
    static final Columns<Client> VERSIONS = TABLE.only(List.of(
            ID, TABLE.bigint("profile_revision", Client::profileRevision), TABLE.bigint("version", Client::version)));

    static {
        TABLE.text("name", client -> client.profile().name());
        TABLE.text("email", client -> client.profile().email());
        TABLE.text("email_key", Client::emailKey);
        TABLE.text("search_text", Client::searchText);
        TABLE.text("currency", Client::currency);
        TABLE.text("services", client -> ServicesColumn.write(client.profile().services()));
        TABLE.text("bill_group", client -> client.membership().group());
        TABLE.day("billed_from", client -> client.membership().period().from());
        TABLE.bigint("calendar_revision", Client::calendarRevision);
    }

    private ClientColumns() {}
}
