package dev.discountdesk.billing.charges.persistence;

import dev.discountdesk.billing.charges.domain.Balances;
import dev.discountdesk.platform.storage.Sql;
import dev.discountdesk.platform.storage.Writes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** What the lines of each cycle have used of each credit and amount. A void cycle's rows stay, and count for nothing. */
@Singleton
public class UseTables {
    private static final String OF_CREDITS = """
            select discount_id, cycle_id, used::text from unnest($1::uuid[]) wanted,
                lateral (select * from credit_use where discount_id = wanted offset 0) line
            """ + LineRows.WITH_CYCLE + " where not is_void";

    private static final String OF_AMOUNTS = """
            select discount_id, cycle_id, shares from unnest($1::uuid[], $2::uuid[]) wanted (wanted_discount, wanted_cycle),
                lateral (select * from amount_use where discount_id = wanted_discount and cycle_id = wanted_cycle offset 0) found
            """;

    private static final String STORE_CREDITS = """
            insert into credit_use select * from unnest($1::uuid[], $2::uuid[], $3::text[]::numeric[])
            on conflict (discount_id, cycle_id) do update set used = excluded.used
            """;

    private static final String STORE_AMOUNTS = """
            insert into amount_use select * from unnest($1::uuid[], $2::uuid[], $3::text[])
            on conflict (discount_id, cycle_id) do update set shares = excluded.shares
            """;

    public Uni<List<Balances.CreditUse>> ofCredits(Collection<UUID> ids) {
        return Sql.list(
                OF_CREDITS,
                row -> new Balances.CreditUse(new Balances.Key(row.uuid(), row.uuid()), new BigDecimal(row.text())),
                Sql.uuids(ids, id -> id));
    }

    public Uni<List<Balances.AmountUse>> ofAmounts(Collection<Balances.Key> keys) {
        return Sql.list(
                OF_AMOUNTS,
                row -> new Balances.AmountUse(new Balances.Key(row.uuid(), row.uuid()), ShareText.read(row.text())),
                Sql.uuids(keys, Balances.Key::discountId),
                Sql.uuids(keys, Balances.Key::cycleId));
    }

    /** Run it in the transaction that stores the lines. */
    public Writes storeStatement(Balances balances) {
        List<Balances.CreditUse> credits = balances.changedCredits();
        List<Balances.AmountUse> amounts = balances.changedAmounts();
        return Writes.of(
                        credits,
                        STORE_CREDITS,
                        Sql.uuids(credits, use -> use.key().discountId()),
                        Sql.uuids(credits, use -> use.key().cycleId()),
                        Sql.texts(credits, use -> use.used().toPlainString()))
                .and(Writes.of(
                        amounts,
                        STORE_AMOUNTS,
                        Sql.uuids(amounts, use -> use.key().discountId()),
                        Sql.uuids(amounts, use -> use.key().cycleId()),
                        Sql.texts(amounts, use -> ShareText.write(use.shares()))));
    }
}
