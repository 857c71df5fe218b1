package dev.discountdesk.notification.persistence;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.notification.domain.Delivery;
import dev.discountdesk.notification.domain.Delivery.State;
import dev.discountdesk.notification.domain.DeliveryStatus;
import dev.discountdesk.notification.domain.Outcome;
import dev.discountdesk.notification.domain.RetrySelection;
import dev.discountdesk.platform.paging.Cursor;
import dev.discountdesk.platform.paging.Page;
import dev.discountdesk.platform.paging.PageRequest;
import io.quarkus.hibernate.reactive.panache.PanacheRepository;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hibernate.LockMode;

@ApplicationScoped
public class DeliveryRepository implements PanacheRepository<Delivery> {
    private static final String LAST_OF_LANES = """
            select lane from Delivery where finishedAt is null and id in (
                select max(d.id) from Delivery d
                where d.destination = ?1 and d.lane in ?2 and d.finishedAt is null group by d.lane)
            """;
    private static final String STATUSES = """
            select id, destination, messageId, lane, type, recipient, state, attempts, createdAt, dueAt, finishedAt, lastError
            from Delivery where state = ?1 and id > ?2 and (?3 = '' or destination = ?3) order by id
            """;
    private static final String FOR_RETRY = """
            (state = ?1 or state = ?2 and lastError = ?3) and (?4 = '' or destination = ?4)
            and (finishedAt is null or finishedAt between ?5 and ?6) and length(body) > 0 and id > ?7 order by id""";

    private static final String BACKLOGS = """
            select destination, state, count(*), min(createdAt) from Delivery
            where finishedAt is null group by destination, state
            """;

    /** The unfinished deliveries of one destination that are in one state. */
    public record Backlog(String destination, State state, long count, Instant oldest) {}

    public Uni<List<String>> knownMessageIds(String destination, Collection<String> among) {
        return select(
                "select messageId from Delivery where destination = ?1 and messageId in ?2",
                String.class,
                among.size(),
                destination,
                among);
    }

    /**
     * Those of the lanes that have an unfinished delivery. It locks the last of each, so that whoever finishes that one
     * sees the deliveries that this transaction queues behind it.
     */
    public Uni<List<String>> lockBusyLanes(String destination, Collection<String> lanes) {
        if (lanes.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        return getSession()
                .chain(session -> session.createSelectionQuery(LAST_OF_LANES, String.class)
                        .setParameter(1, destination)
                        .setParameter(2, lanes)
                        .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                        .getResultList());
    }

    public Uni<Void> persistInOrder(List<Delivery> deliveries) {
        return getSession().chain(session -> session.persistAll(deliveries.toArray()));
    }

    public Uni<List<Delivery>> lockUntried(String destination, Instant now, int limit, boolean isNewestFirst) {
        return lockDue("attempts = 0 order by dueAt" + (isNewestFirst ? " desc" : ""), destination, now, limit);
    }

    /** Those that have failed least come first, since they are the likeliest to get through. */
    public Uni<List<Delivery>> lockRetries(String destination, Instant now, int limit) {
        return lockDue("attempts > 0 order by attempts, dueAt", destination, now, limit);
    }

    /** Passes over those that another transaction has locked. */
    private Uni<List<Delivery>> lockDue(String conditionAndOrder, String destination, Instant now, int limit) {
        if (limit == 0) {
            return Uni.createFrom().item(List.of());
        }
        return getSession()
                .chain(session -> session.createSelectionQuery(
                                "from Delivery where destination = ?1 and dueAt <= ?2 and " + conditionAndOrder,
                                Delivery.class)
                        .setParameter(1, destination)
                        .setParameter(2, now)
                        .setMaxResults(limit)
                        .setLockMode(LockMode.UPGRADE_SKIPLOCKED)
                        .getResultList());
    }

    public Uni<Optional<Delivery>> lock(long id) {
        return findById(id, LockModeType.PESSIMISTIC_WRITE).map(Optional::ofNullable);
    }

    public Uni<Optional<Delivery>> nextInLane(Delivery finished) {
        return find(
                        "destination = ?1 and lane = ?2 and finishedAt is null and id <> ?3 order by id",
                        finished.destination(),
                        finished.lane(),
                        finished.id())
                .firstResult()
                .map(Optional::ofNullable);
    }

    /** Those after that id that had come to their state by that time. */
    public Uni<List<Delivery>> lockForRetry(RetrySelection selection, Instant until, long afterId, int limit) {
        return find(
                        FOR_RETRY,
                        selection.state(),
                        selection.state() == State.REFUSED ? State.DROPPED : selection.state(),
                        Outcome.REFUSED_BEFORE.reason(),
                        selection.destination(),
                        selection.since(),
                        until,
                        afterId)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .range(0, limit - 1)
                .list();
    }

    public Uni<Boolean> isRefused(String recipient) {
        return count(
                        "recipient is not null and lower(recipient) = ?1 and state = ?2",
                        recipient.toLowerCase(Locale.ROOT),
                        State.REFUSED)
                .map(refusals -> refusals > 0);
    }

    /** An empty destination stands for all. */
    public Uni<Page<DeliveryStatus>> page(State state, String destination, PageRequest<Long> page) {
        return select(
                        STATUSES,
                        DeliveryStatus.class,
                        page.rowsToFetch(),
                        state,
                        requireNonNullElse(page.after(), 0L),
                        destination)
                .map(found -> page.pageOf(found, last -> Cursor.of(last.id())));
    }

    public Uni<List<Backlog>> backlogs() {
        return getSession()
                .chain(session ->
                        session.createSelectionQuery(BACKLOGS, Backlog.class).getResultList());
    }

    public Uni<Long> deleteFinishedBefore(Instant time, int limit) {
        return select("select id from Delivery where finishedAt < ?1", Long.class, limit, time)
                .chain(this::deleteByIds);
    }

    public Uni<Long> deleteOf(String destination, int limit) {
        return select("select id from Delivery where destination = ?1", Long.class, limit, destination)
                .chain(this::deleteByIds);
    }

    private Uni<Long> deleteByIds(List<Long> ids) {
        return ids.isEmpty() ? Uni.createFrom().item(0L) : delete("id in ?1", ids);
    }

    private <T> Uni<List<T>> select(String hql, Class<T> row, int limit, Object... parameters) {
        return getSession().chain(session -> {
            var query = session.createSelectionQuery(hql, row).setMaxResults(limit);
            for (int index = 0; index < parameters.length; index++) {
                query.setParameter(index + 1, parameters[index]);
            }
            return query.getResultList();
        });
    }
}
