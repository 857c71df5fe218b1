package dev.discountdesk.order.confirmations.persistence;

import static java.util.Objects.requireNonNullElse;

import dev.discountdesk.contracts.order.Violation;
import dev.discountdesk.order.confirmations.domain.Confirmation;
import dev.discountdesk.order.confirmations.domain.ImportSummary;
import dev.discountdesk.order.domain.OrderContent;
import dev.discountdesk.order.domain.OrderEvent;
import dev.discountdesk.platform.json.Json;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An entry whose detail is damaged is left out of the lists, so that it holds up nobody else's mail. */
@Singleton
public class ConfirmationQueries {
    private static final int MAX_LISTED = 100;
    private static final long MAX_LISTED_BYTES = 256 << 10;

    private static final String SUBMISSIONS = """
            select asked.id, asked.submission, (select import_id from discount_order where id = asked.id),
                (select approval_id from approved_submission where order_id = asked.id and submission = asked.submission),
                h.confirm_to, h.detail
            from unnest($1::uuid[], $2::integer[]) as asked (id, submission)
            cross join lateral (
                select confirm_to, detail from order_history
                where order_id = asked.id and submission = asked.submission and confirm_to is not null limit 1) h
            """;

    /** Ids rise with time, so the import's first and last id keep the address's other orders out of the scan. */
    private static final String FIRST_VERDICTS = """
            select s.order_id, s.detail as submitted, v.event, v.detail as decided
            from order_history s
            left join lateral (
                select event, detail from order_history
                where order_id = s.order_id and submission = 1 and event in ('VALIDATED', 'INVALIDATED') limit 1) v on true
            where s.confirm_to is not null and s.submission = 1 and lower(s.confirm_to) = lower($2::text)
                and s.order_id >= (select id from discount_order where import_id = $1 order by id limit 1)
                and s.order_id <= (select id from discount_order where import_id = $1 order by id desc limit 1)
                and (select import_id from discount_order where id = s.order_id) = $1
            """;

    private static final String VERDICTS_AFTER_APPROVAL = """
            select s.order_id, s.detail as submitted, v.event, v.detail as decided
            from approved_submission a
            cross join lateral (
                select order_id, confirm_to, detail from order_history
                where order_id = a.order_id and submission = a.submission and confirm_to is not null limit 1) s
            left join lateral (
                select event, detail from order_history
                where order_id = a.order_id and submission = a.submission and event in ('VALIDATED', 'INVALIDATED') limit 1) v on true
            where a.approval_id = $1 and lower(s.confirm_to) = lower($2::text)
            """;

    private static final String COUNTS = """
            select count(*) filter (where event is null),
                count(*) filter (where event = 'VALIDATED'),
                count(*) filter (where event = 'INVALIDATED'),
                count(*) filter (where case when event = 'INVALIDATED' and decided is json then not jsonb_path_exists(
                    decided::jsonb, 'lax $.violations[*] ? (@.severity == "ERROR" && @.code != "APPROVAL_REQUIRED")') end)
            from (%s) verdicts
            """;

    private static final String LISTED = """
            select order_id, submitted, decided from (
                select *, row_number() over listing as place,
                    sum(octet_length(submitted) + octet_length(decided)) over listing as bytes
                from (%s and v.event is not null order by v.event, s.order_id limit $3::integer) verdicts
                window listing as (order by event, order_id)) sized
            where place = 1 or bytes <= $4::bigint order by place
            """;

    public Uni<List<Confirmation>> find(Set<Confirmation.Key> keys) {
        return Sql.list(
                        SUBMISSIONS,
                        ConfirmationQueries::confirmation,
                        Sql.uuids(keys, Confirmation.Key::orderId),
                        Sql.integers(keys, Confirmation.Key::submission))
                .map(ConfirmationQueries::readable);
    }

    public Uni<ImportSummary> count(UUID importId, @Nullable UUID approvalId, String address) {
        return Sql.one(
                COUNTS.formatted(verdicts(approvalId)),
                row -> new ImportSummary(
                        importId, approvalId, row.integer(), row.integer(), row.integer(), row.integer(), List.of()),
                requireNonNullElse(approvalId, importId),
                address);
    }

    public Uni<List<ImportSummary.Entry>> list(UUID importId, @Nullable UUID approvalId, String address) {
        return Sql.list(
                        LISTED.formatted(verdicts(approvalId)),
                        ConfirmationQueries::entry,
                        requireNonNullElse(approvalId, importId),
                        address,
                        MAX_LISTED,
                        MAX_LISTED_BYTES)
                .map(ConfirmationQueries::readable);
    }

    private static String verdicts(@Nullable UUID approvalId) {
        return approvalId == null ? FIRST_VERDICTS : VERDICTS_AFTER_APPROVAL;
    }

    private static Optional<Confirmation> confirmation(Row row) {
        UUID orderId = row.uuid();
        int submission = row.integer();
        UUID importId = row.uuidOrNull();
        UUID approvalId = row.uuidOrNull();
        String address = row.text();
        return detail(row.text())
                .map(OrderEvent.Detail::content)
                .map(content -> new Confirmation(
                        orderId,
                        submission,
                        importId,
                        approvalId,
                        address,
                        content.clientId(),
                        content.reference(),
                        content.items()));
    }

    private static Optional<ImportSummary.Entry> entry(Row row) {
        UUID orderId = row.uuid();
        Optional<OrderContent> submitted = detail(row.text()).map(OrderEvent.Detail::content);
        Optional<List<Violation>> decided = detail(row.text()).map(OrderEvent.Detail::violations);
        return submitted.flatMap(content -> decided.map(violations -> new ImportSummary.Entry(
                orderId, content.clientId(), content.reference(), content.items(), violations)));
    }

    private static Optional<OrderEvent.Detail> detail(String json) {
        try {
            return Optional.of(Json.read(json, OrderEvent.Detail.class));
        } catch (RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private static <T> List<T> readable(List<Optional<T>> rows) {
        return rows.stream().flatMap(Optional::stream).toList();
    }
}
