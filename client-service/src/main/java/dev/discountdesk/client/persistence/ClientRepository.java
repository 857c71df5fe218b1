package dev.discountdesk.client.persistence;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import dev.discountdesk.platform.storage.Conditions;
import dev.discountdesk.platform.storage.Sql;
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
    public Uni<List<Client>> lockAll(Collection<ClientId> ids) {
        return getSession()
                .chain(session -> session.createNativeQuery(
                                "select * from client where id = any(?1) order by id for no key update", Client.class)
                        .setParameter(1, Sql.texts(ids, ClientId::value))
                        .getResultList());
    }

    /** Writes just their versions with one statement, and lets go of all entities, so that none is flushed. */
    public Uni<Void> storeVersions(List<Client> clients) {
        return getSession()
                .invoke(session -> session.clear())
                .chain(() -> Sql.updateFor(
                        clients,
                        """
                update client set version = new.version from unnest($1::text[], $2::bigint[]) new (id, version)
                where client.id = new.id and client.id = any($1)
                """,
                        Sql.texts(clients, Client::id),
                        clients.stream().map(Client::version).toArray(Long[]::new)));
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
                .chain(ids -> list(
                                "id in ?1",
                                Sort.by("id"),
                                ids.items().stream().map(ClientId::value).toList())
                        .map(clients -> new Page<>(clients, ids.next())));
    }
}
