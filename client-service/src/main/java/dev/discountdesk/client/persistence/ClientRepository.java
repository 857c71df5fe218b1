package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.client.domain.LockedClient;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Query;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class ClientRepository implements PanacheRepositoryBase<Client, String> {
    public static final String ID_CONSTRAINT = "client_pkey";
    public static final String EMAIL_CONSTRAINT = "client_email_taken";
    private static final int MAX_BYTES_A_PAGE = 2 << 20;

    /** Locks in the order of the ids, so that two batches cannot deadlock. Leaves out those that do not exist. */
    public Query<List<LockedClient>> lockAll(Collection<ClientId> ids) {
        return Query.of(
                "select id, version from client where id = any($1) order by id for no key update",
                row -> new LockedClient(new ClientId(row.text()), row.number()),
                Sql.texts(ids, ClientId::value));
    }

    public Writes storeVersions(List<LockedClient> clients) {
        return Writes.of(
                clients,
                """
                update client set version = new.version from unnest($1::text[], $2::bigint[]) new (id, version)
                where client.id = new.id and client.id = any($1)
                """,
                Sql.texts(clients, LockedClient::id),
                clients.stream().map(LockedClient::version).toArray(Long[]::new));
    }

    /** In the order of their ids. Leaves out those that do not exist, and locks nothing. */
    public Uni<List<Client>> findAll(Collection<ClientId> ids) {
        return list("id in ?1", Sort.by("id"), ids.stream().map(ClientId::value).toList());
    }

    public Uni<Page<Client>> search(@Nullable String text, PageRequest<ClientId> page) {
        Conditions where = Conditions.forSql()
                .and("strpos(search_text, %s) > 0", text == null ? null : Client.folded(text.strip()))
                .and("id > %s", page.after() == null ? null : page.after().value());
        String sql = "select id, octet_length(services) from client where " + where.clause() + " order by id limit "
                + page.rowsToFetch();
        return Sql.list(
                        sql,
                        row -> new PageRequest.Sized<>(new ClientId(row.text()), row.integer()),
                        where.parameters())
                .map(listed -> page.keysThatFit(listed, MAX_BYTES_A_PAGE))
                .chain(ids -> findAll(ids.items()).map(clients -> new Page<>(clients, ids.next())));
    }
}
