package dev.discountdesk.platform.erasure;

import dev.discountdesk.contracts.internal.ErasureProgress;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ids of the erased clients, and whether this database has been scrubbed of each. Lists are in the order of the ids. */
final class ErasedClientTable {
    private static final String ONE_PAGE = " order by id limit " + ErasureProgress.MAX_IDS;

    private static final String HAS_OLDER_TRANSACTION = """
            select exists (
                select from pg_stat_activity
                where datname = current_database() and application_name = current_setting('application_name')
                    and xact_start < (select guarded_since from erased_client where id = $1))
            """;

    private ErasedClientTable() {}

    static Uni<Integer> add(List<ClientId> ids) {
        return Sql.update(
                "insert into erased_client (id) select unnest($1::text[]) order by 1 on conflict do nothing",
                Sql.texts(ids, ClientId::value));
    }

    /** Notes a time by which the row had committed, so that the triggers of every later transaction see it. */
    static Uni<Integer> markGuarded(ClientId id) {
        return Sql.update(
                "update erased_client set guarded_since = clock_timestamp() where id = $1 and guarded_since is null",
                id.value());
    }

    /** Whether a transaction of this service, on any replica, may have passed the triggers and still be open. */
    static Uni<Boolean> hasOlderTransaction(ClientId id) {
        return Sql.one(HAS_OLDER_TRANSACTION, Row::flag, id.value());
    }

    /** Scrubs a bounded part of the client's rows. Gives where to go on, unless it was the last. */
    static Uni<Optional<String>> scrubFrom(ClientId id, @Nullable String cursor) {
        return Sql.one(
                "select scrub_client($1::text, $2::text)",
                row -> Optional.ofNullable(row.textOrNull()),
                id.value(),
                cursor);
    }

    static Uni<Integer> markScrubbed(ClientId id) {
        return Sql.update("update erased_client set is_scrubbed = true where id = $1", id.value());
    }

    static Uni<List<ClientId>> unscrubbedAfter(String id) {
        return ids("not is_scrubbed and id > $1", id);
    }

    static Uni<List<ClientId>> scrubbedAfter(String id) {
        return ids("is_scrubbed and id > $1", id);
    }

    static Uni<List<ClientId>> scrubbedAmong(List<ClientId> ids) {
        return ids("is_scrubbed and id = any($1)", Sql.texts(ids, ClientId::value));
    }

    /** Equal to client-service's while both hold the same ids. */
    static Uni<Long> digest() {
        return Sql.one("select coalesce(bit_xor(hashtextextended(id, 0)), 0) from erased_client", Row::number);
    }

    private static Uni<List<ClientId>> ids(String condition, Object parameter) {
        return Sql.list(
                "select id from erased_client where " + condition + ONE_PAGE,
                row -> new ClientId(row.text()),
                parameter);
    }
}
