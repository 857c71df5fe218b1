package dev.discountdesk.client.persistence;

import static java.util.Objects.requireNonNull;

import dev.discountdesk.client.domain.Client;
import dev.discountdesk.contracts.value.BillGroup;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.paging.Cursor;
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
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

@ApplicationScoped
public class ClientRepository implements PanacheRepositoryBase<Client, String> {
    public static final String ID_CONSTRAINT = "client_pkey";
    public static final String EMAIL_CONSTRAINT = "client_email_taken";
    private static final int MAX_BYTES_PER_PAGE = 2 << 20;
    private static final String UPDATE_VERSIONS = ClientColumns.VERSIONS.updateSql(ClientColumns.ID);

    /** How many clients have this group as their latest. */
    public record GroupSize(BillGroup group, long clients) {}

    /** Locks in the order of the ids, so that two callers cannot deadlock. */
    public Uni<Void> lockAll(Collection<ClientId> ids) {
        return Sql.update(
                        "select from client where id = any($1) order by id for no key update",
                        Sql.texts(ids, ClientId::value))
                .replaceWithVoid();
    }

    /**
     * Inserts new clients in one statement. One that reuses the id of a deleted client continues its version numbers.
     * Those are read after the insert, because the insert waits for any deletion that is still under way.
     */
    public Uni<Void> register(List<Client> clients) {
        Map<String, Client> byId =
                clients.stream().collect(Collectors.toMap(client -> client.id().value(), client -> client));
        return ClientColumns.TABLE
                .insertStatement(clients)
                .run()
                .chain(() -> Sql.list(
                        "select id, version from deleted_client where id = any($1)",
                        row -> {
                            Client successor = requireNonNull(byId.get(row.text()));
                            successor.succeed(row.number());
                            return successor;
                        },
                        Sql.texts(clients, Client::id)))
                .chain(successors -> Writes.of(successors, UPDATE_VERSIONS, ClientColumns.VERSIONS.arrays(successors))
                        .run());
    }

    /** An id stays erased after its client is deleted, or lost in a restore. */
    public Uni<List<ClientId>> erasedAmong(Collection<ClientId> ids) {
        return Sql.list(
                "select client_id from erasure where client_id = any($1)",
                row -> new ClientId(row.text()),
                Sql.texts(ids, ClientId::value));
    }

    public Uni<Void> deleteKeepingVersion(Client client) {
        return Sql.update(
                        "insert into deleted_client values ($1, $2) on conflict (id) do update set version = excluded.version",
                        client.id().value(),
                        client.version())
                .chain(() -> delete(client));
    }

    public Uni<Page<GroupSize>> groupSizes(PageRequest<BillGroup> page) {
        return Sql.list(
                        "select bill_group, count(*) from client where bill_group > $1 group by 1 order by 1 limit "
                                + page.rowsToFetch(),
                        row -> new GroupSize(new BillGroup(row.text()), row.number()),
                        Objects.toString(page.after(), ""))
                .map(groups -> page.pageOf(groups, last -> Cursor.of(last.group())));
    }

    /** In the order of their ids. Leaves out those that do not exist, and locks nothing. */
    public Uni<List<Client>> findAll(Collection<ClientId> ids) {
        return list("id in ?1", Sort.by("id"), ids.stream().map(ClientId::value).toList());
    }

    public Uni<Page<Client>> search(ClientFilter filter, PageRequest<ClientId> page) {
        List<List<String>> readings = filter.readings();
        List<ClientId> wanted = filter.ids();
        Conditions where = Conditions.forSql()
                .and("bill_group = %s", Objects.toString(filter.group(), null))
                .and("id = any(%s)", wanted == null ? null : Sql.texts(wanted, ClientId::value))
                .and("id > %s", page.after() == null ? null : page.after().value());
        if (!readings.isEmpty()) {
            requireAny(readings, where);
        }
        // "offset 0" makes PostgreSQL use the search index first. Otherwise it may scan all clients in the order of
        // their ids, hoping to fill the page early.
        boolean isIndexed = !readings.isEmpty()
                && readings.stream()
                        .noneMatch(words -> ClientFilter.indexed(words).isEmpty());
        String indexFirst = isIndexed ? " offset 0" : "";
        String sql = "select id, bytes from (select id, octet_length(services) bytes from client where "
                + where.clause() + indexFirst + ") found order by id limit " + page.rowsToFetch();
        Query<List<PageRequest.Sized<ClientId>>> found = Query.of(
                sql, row -> new PageRequest.Sized<>(new ClientId(row.text()), row.integer()), where.parameters());
        return (filter.isByGroupAlone() ? IndexOrder.forced(found) : found)
                .run()
                .map(listed -> page.keysThatFit(listed, MAX_BYTES_PER_PAGE))
                .chain(ids -> findAll(ids.items()).map(clients -> new Page<>(clients, ids.next())));
    }

    private static void requireAny(List<List<String>> readings, Conditions where) {
        List<String> alternatives = new ArrayList<>();
        List<Object> values = new ArrayList<>();
        for (List<String> words : readings) {
            List<String> indexed = ClientFilter.indexed(words);
            alternatives.add("search_key like all (array(select pattern_containing(unnest(%s::text[]))))"
                    + " and search_key like (select pattern_containing(%s))".repeat(indexed.size()));
            values.add(Sql.texts(words, word -> word));
            values.addAll(indexed);
        }
        where.and(String.join(" or ", alternatives), values.toArray());
    }
}
