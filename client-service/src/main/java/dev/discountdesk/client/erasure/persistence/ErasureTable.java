package dev.discountdesk.client.erasure.persistence;

import dev.discountdesk.client.erasure.domain.ErasureStatus;
import dev.discountdesk.contracts.internal.ErasureProgress;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The erasures. Each has a task for every other service, until that service reports it. */
@Singleton
public class ErasureTable {
    private static final String ONE_PAGE = " order by 1 limit " + ErasureProgress.MAX_IDS;

    private static final String INSERT = """
            with added as (insert into erasure values ($1, $2, $3) on conflict do nothing returning client_id)
            insert into erasure_task select name, client_id from erasing_service, added
            """;

    /** A trigger removes the text. A validator of format 2 would not see the erasure, so it may not decide any more. */
    private static final String ERASE_PROFILE = """
            update client set erased = true, format = greatest(format, 3),
                version = version + 1, profile_revision = profile_revision + 1
            where id = $1 and not erased
            """;

    private static final String NOT_ERASED = """
            select asked from unnest($1::text[]) asked
            where (select true from erasure where client_id = asked) is null
                or (select not erased from client where id = asked)
            """;

    private static final String STATUS = """
            select client_id, requested_at, requested_by, (
                select string_agg(name, ',' order by name) from awaited_service
                where (select true from erasure_task where service = name and client_id = erasure.client_id))
            from erasure where client_id =
            """;

    private static final String OLDEST_UNFINISHED = """
            (select client_id from awaited_service, lateral (select client_id from erasure_task where service = name offset 0) task
            order by (select requested_at from erasure where client_id = task.client_id) limit 1)
            """;

    /** What a request to erase is checked against. */
    public record Profile(long revision, boolean isErased) {}

    public Uni<Optional<Profile>> lockProfile(ClientId id) {
        return Sql.first(
                "select profile_revision, erased from client where id = $1 for no key update",
                row -> new Profile(row.number(), row.flag()),
                id.value());
    }

    public Uni<Boolean> wasDeleted(ClientId id) {
        return Sql.one("select exists (select from deleted_client where id = $1)", Row::flag, id.value());
    }

    /** Removes the text from the client's row, if it has one. Gives whether the erasure is new. */
    public Uni<Boolean> erase(ClientId id, Instant at, String by) {
        return Sql.update(ERASE_PROFILE, id.value())
                .chain(() -> Sql.update(INSERT, id.value(), at, by))
                .map(tasks -> tasks > 0);
    }

    public Uni<List<ClientId>> notErasedAmong(List<ClientId> ids) {
        return ids(NOT_ERASED, Sql.texts(ids, ClientId::value));
    }

    public Uni<Integer> finishTasks(String service, List<ClientId> ids) {
        return Sql.update(
                "delete from erasure_task where service = $1 and client_id = any($2)",
                service,
                Sql.texts(ids, ClientId::value));
    }

    public Uni<Integer> markSeen(String service) {
        return Sql.update("update erasing_service set seen_at = now() where name = $1", service);
    }

    public Uni<ErasureProgress.Summary> summaryFor(String service) {
        return Sql.one("select coalesce(bit_xor(hashtextextended(client_id, 0)), 0) from erasure", Row::number)
                .chain(digest -> ids("select client_id from erasure_task where service = $1" + ONE_PAGE, service)
                        .map(unreported -> new ErasureProgress.Summary(digest, unreported)));
    }

    public Uni<List<ClientId>> erasedAfter(String id) {
        return ids("select client_id from erasure where client_id > $1" + ONE_PAGE, id);
    }

    public Uni<Optional<ErasureStatus>> statusOf(ClientId id) {
        return Sql.first(STATUS + "$1", ErasureTable::status, id.value());
    }

    public Uni<Optional<ErasureStatus>> oldestUnfinished() {
        return Sql.first(STATUS + OLDEST_UNFINISHED, ErasureTable::status);
    }

    private static Uni<List<ClientId>> ids(String sql, Object parameter) {
        return Sql.list(sql, row -> new ClientId(row.text()), parameter);
    }

    private static ErasureStatus status(Row row) {
        return new ErasureStatus(
                new ClientId(row.text()),
                row.instant(),
                row.text(),
                Optional.ofNullable(row.textOrNull())
                        .map(services -> List.of(services.split(",", -1)))
                        .orElse(List.of()));
    }
}
