package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.billing.charges.domain.Entry;
import dev.discountdesk.billing.charges.domain.Line;
import dev.discountdesk.billing.charges.domain.LineKey;
import dev.discountdesk.billing.charges.domain.RefundedDays;
import dev.discountdesk.billing.charges.domain.Stamp;
import dev.discountdesk.billing.pricing.domain.ChargesNotPriceableException;
import dev.discountdesk.billing.pricing.domain.Refusal;
import dev.discountdesk.contracts.value.ClientId;
import dev.discountdesk.platform.async.Slices;
import dev.discountdesk.platform.storage.Row;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Stores lines, and finds those that a batch of charges can touch. Several indexes hold the client, and a plan is kept
 * from when the table was empty. So each lookup asks for an order that only the right index gives.
 */
@Singleton
public class LineTable {
    private static final int KEYS_PER_READ = 5000;
    private static final int LINES_PER_INSERT = 500;

    /** More than any one call records, so that each can be repeated. */
    private static final int MAX_PARTS_READ = 350_000;

    private static final String HOLDING_IDS = """
            unnest($1::text[], $2::text[]) wanted (wanted_client, wanted_id),
            lateral (select %s from charge_line where id = wanted_id and client_id = wanted_client
                order by id_released limit 1) line
            """;

    private static final String WITH_IDS = LineRows.select(
            "", "select line.* from " + HOLDING_IDS.formatted("*") + " where id_released = 0", MAX_PARTS_READ);

    private static final String CYCLES_OF = "select client_id, id, cycle_id from " + HOLDING_IDS.formatted("*")
            + LineRows.WITH_CYCLE + " where id_released = 0 and not is_void";

    private static final String RELEASE_IDS = "update charge_line set id_released = batch where ctid = any(array("
            + "select line.ctid from " + HOLDING_IDS.formatted("ctid") + "))";

    private static final String WITH_THEIR_REFUNDS =
            """
            with charge as (
                select line.* from %s where id_released = 0 and refunds is null
                union
                select line.*
                from unnest($3::text[], $4::text[], $5::text[], $6::uuid[], $7::date[], $8::date[], $9::date[])
                    wanted (wanted_client, wanted_service, wanted_kind, wanted_cycle, cycle_from, first_day, last_day),
                    lateral (select * from charge_line
                        where client_id = wanted_client and from_day between cycle_from and first_day and to_day >= last_day
                            and cycle_id = wanted_cycle and service = wanted_service and kind = wanted_kind and refunds is null
                        order by from_day desc limit %d) line)
            select line.* from (
                select * from charge
                union all
                select refund.* from charge,
                    lateral (select * from charge_line where refunds = charge.id and client_id = charge.client_id
                        order by cycle_id offset 0) refund
                where refund.cycle_id = charge.cycle_id) line %s
            where not is_void order by batch, position
            """.formatted(HOLDING_IDS.formatted("*"), RefundedDays.MAX_CANDIDATES + 1, LineRows.WITH_CYCLE);

    private static final String REFUNDABLE = LineRows.select(", shares", WITH_THEIR_REFUNDS, MAX_PARTS_READ);

    private static final String INSERT = """
            insert into charge_line (batch, position, client_id, id, cycle_id, service, kind, from_day, to_day, currency,
                amount, discount, part_discounts, part_types, part_amounts, shares, refunds, takes_days, reference,
                recorded_at, recorded_by)
            select $20::bigint, $21::integer + position, client_id, id, cycle_id, service, kind, from_day, to_day, currency,
                amount::numeric, discount::numeric, string_to_array(discounts, ',')::uuid[], string_to_array(types, ','),
                string_to_array(amounts, ',')::numeric[], nullif(shares, ''), refunds, takes_days::boolean, reference,
                $18::timestamptz, $19::text
            from unnest($1::text[], $2::text[], $3::uuid[], $4::text[], $5::text[], $6::date[], $7::date[], $8::text[],
                    $9::text[], $10::text[], $11::text[], $12::text[], $13::text[], $14::text[], $15::text[], $16::text[], $17::text[])
                with ordinality as new (client_id, id, cycle_id, service, kind, from_day, to_day, currency, amount, discount,
                    discounts, types, amounts, shares, refunds, takes_days, reference, position)
            """;

    /** The update changes no row, but locks it. Everybody goes in one order, so no two wait for each other. */
    private static final String LOCK_CLIENTS = """
            insert into charged_client select id from unnest($1::text[]) id order by id collate "C"
            on conflict (id) do update set id = excluded.id where false
            """;

    /** Until the transaction ends, nobody else records a line for these clients, or cancels a credit of theirs. */
    public Uni<Void> lockClients(Set<ClientId> clients) {
        return Sql.update(LOCK_CLIENTS, Sql.texts(clients, ClientId::value)).replaceWithVoid();
    }

    /** The cycle of each line that counts and has one of these ids. */
    public Uni<Map<LineKey, UUID>> cyclesOf(List<LineKey> keys) {
        return Sql.list(
                        CYCLES_OF,
                        row -> Map.entry(new LineKey(new ClientId(row.text()), row.text()), row.uuid()),
                        Sql.texts(keys, LineKey::client),
                        Sql.texts(keys, LineKey::id))
                .map(found -> found.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** The lines that hold these ids, void ones too. */
    public Uni<List<Line>> withIds(List<LineKey> keys) {
        LineRows rows = new LineRows();
        return Slices.inTurn(
                        Slices.of(keys, key -> 1, KEYS_PER_READ),
                        some -> Sql.list(
                                        WITH_IDS,
                                        rows::read,
                                        Sql.texts(some, LineKey::client),
                                        Sql.texts(some, LineKey::id))
                                .invoke(() -> requireWhole(rows)))
                .map(found -> found.stream().flatMap(List::stream).toList());
    }

    /** The charges that count and are named, or were for those days, with all their refunds, in the order recorded. */
    public Uni<List<Entry>> refundable(List<LineKey> named, List<RefundedDays> unnamed) {
        if (named.isEmpty() && unnamed.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        LineRows rows = new LineRows();
        return Sql.list(
                        REFUNDABLE,
                        row -> new Entry(rows.read(row), ShareText.read(row.textOrNull())),
                        Sql.texts(named, LineKey::client),
                        Sql.texts(named, LineKey::id),
                        Sql.texts(unnamed, wanted -> wanted.service().client()),
                        Sql.texts(unnamed, wanted -> wanted.service().code()),
                        Sql.texts(unnamed, RefundedDays::kind),
                        Sql.uuids(unnamed, wanted -> wanted.cycle().recordedId()),
                        Sql.days(unnamed, wanted -> wanted.cycle().period().from()),
                        Sql.days(unnamed, wanted -> wanted.days().from()),
                        Sql.days(unnamed, wanted -> wanted.days().lastDay()))
                .invoke(() -> requireWhole(rows));
    }

    /** Takes these ids from the void lines that hold them. */
    public Uni<Void> releaseIds(List<LineKey> keys) {
        return Writes.of(keys, RELEASE_IDS, Sql.texts(keys, LineKey::client), Sql.texts(keys, LineKey::id))
                .run();
    }

    /** Stores them as one batch. Hold their clients' locks, so that a client's batches are numbered as they were priced. */
    public Uni<Void> insert(List<Entry> entries, Stamp stamp) {
        if (entries.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        List<List<Entry>> slices = Slices.of(entries, entry -> 1, LINES_PER_INSERT);
        return Sql.one("select nextval('charge_batch')", Row::number)
                .chain(batch -> Writes.pipelined(IntStream.range(0, slices.size())
                        .<Supplier<Writes>>mapToObj(index ->
                                () -> insertStatement(slices.get(index), stamp, batch, index * LINES_PER_INSERT))
                        .toList()));
    }

    private static Writes insertStatement(List<Entry> entries, Stamp stamp, long batch, int linesBefore) {
        List<Line> lines = entries.stream().map(Entry::line).toList();
        return Writes.of(
                lines,
                INSERT,
                Sql.texts(lines, Line::clientId),
                Sql.texts(lines, Line::id),
                Sql.uuids(lines, Line::cycleId),
                Sql.texts(lines, Line::service),
                Sql.texts(lines, Line::kind),
                Sql.days(lines, line -> line.days().from()),
                Sql.days(lines, line -> line.days().lastDay()),
                Sql.texts(lines, Line::currency),
                Sql.texts(lines, line -> line.amount().toPlainString()),
                Sql.texts(lines, line -> line.discount().toPlainString()),
                Sql.texts(
                        lines,
                        line -> LineRows.joined(line, part -> part.discountId().toString())),
                Sql.texts(
                        lines, line -> LineRows.joined(line, part -> part.type().value())),
                Sql.texts(
                        lines,
                        line -> LineRows.joined(line, part -> part.amount().toPlainString())),
                Sql.texts(entries, entry -> ShareText.write(entry.shares())),
                Sql.texts(lines, Line::refunds),
                Sql.texts(lines, Line::takesDays),
                Sql.texts(lines, Line::reference),
                stamp.at(),
                stamp.by(),
                batch,
                linesBefore);
    }

    private static void requireWhole(LineRows rows) {
        if (rows.partsRead() > MAX_PARTS_READ) {
            throw new ChargesNotPriceableException(
                    Refusal.tooManyDiscounts(
                            0,
                            "The lines that this call repeats or refunds have too many parts. Send fewer charges in one call."));
        }
    }
}
