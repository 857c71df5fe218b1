-- Whoever prices or changes a client's money locks its row here first.
create table charged_client (
    id text collate "C" primary key
);

-- A batch is the lines that one transaction stores.
create sequence charge_batch;

-- A line counts unless its cycle is VOID, so a void writes nothing here, whichever release carries it out.
create table charge_line (
    batch          bigint  not null,
    position       integer not null,
    client_id      text collate "C" not null,
    id             text collate "C" not null,
    -- 0 while the line holds its id. A void line gives its id up when a new line wants it, and gets its own batch here.
    id_released    bigint  not null default 0,
    cycle_id       uuid    not null,
    service        text collate "C" not null,
    kind           text collate "C" not null check (kind in ('RECURRING', 'USAGE', 'ONE_TIME')),
    from_day       date    not null,
    to_day         date    not null check (to_day >= from_day),
    currency       text collate "C" not null,
    amount         numeric not null,
    discount       numeric not null,
    -- The parts, in the order in which they came off.
    part_discounts uuid[]    not null,
    part_types     text[] collate "C" not null,
    part_amounts   numeric[] not null,
    -- What the line took of each amount on each day, in exact fractions.
    shares         text,
    refunds        text collate "C" check ((refunds is null) = (amount >= 0)),
    -- Whether a refund takes its days off its charge, and not just money.
    takes_days     boolean not null default false,
    reference      text collate "C",
    recorded_at    timestamptz not null,
    recorded_by    text    not null,
    primary key (batch, position),
    constraint one_line_an_id unique (id, client_id, id_released)
);
create index charge_line_by_client on charge_line (client_id, batch, position);
create index charge_line_by_day on charge_line (client_id, from_day, to_day);
create index charge_line_by_reference on charge_line (reference, batch, position) where reference is not null;
create index charge_line_by_discount on charge_line using gin (part_discounts) where cardinality(part_discounts) > 0;
create index refund_by_charge on charge_line (refunds, client_id, cycle_id) where refunds is not null;

-- What the lines of a cycle have taken of a credit or an amount. They are written with the lines, so that the next
-- line need not read all those before it.
create table credit_use (
    discount_id uuid    not null,
    cycle_id    uuid    not null,
    used        numeric not null check (used >= 0),
    primary key (discount_id, cycle_id)
) with (fillfactor = 90);
create table amount_use (
    discount_id uuid not null,
    cycle_id    uuid not null,
    shares      text not null,
    primary key (discount_id, cycle_id)
) with (fillfactor = 90);

create table credit_cancellation (
    discount_id  uuid primary key,
    client_id    text collate "C" not null,
    cancelled_at timestamptz not null,
    cancelled_by text not null,
    reason       text not null
);

-- The sums of each batch, so that a total reads hundreds of rows where there are millions of lines. A row without a
-- type sums all its lines. One with a type sums the lines that have a part of that type, and those parts.
create table charge_total (
    batch    bigint not null,
    cycle_id uuid   not null,
    from_day date   not null,
    service  text collate "C" not null,
    kind     text collate "C" not null,
    currency text collate "C" not null,
    type     text collate "C",
    lines    bigint  not null,
    amount   numeric not null,
    discount numeric not null,
    parts    numeric not null
);
create index charge_total_by_batch on charge_total (batch);
create index charge_total_by_cycle on charge_total (cycle_id);
create index charge_total_by_day on charge_total (from_day);

create function sum_charge_lines() returns trigger language plpgsql as $$
begin
    insert into charge_total
    select batch, cycle_id, from_day, service, kind, currency, type, count(*), sum(amount), sum(discount), sum(parts)
    from new_rows, lateral (
        select null, discount
        union all
        select type, sum(part) from unnest(part_types, part_amounts) each_part (type, part) group by type
    ) of_type (type, parts)
    group by batch, cycle_id, from_day, service, kind, currency, type;
    return null;
end $$;
create trigger sum_inserts after insert on charge_line referencing new table as new_rows
    execute function sum_charge_lines();

create index void_bill_cycle_by_group on bill_cycle (bill_group, to_day) where state = 'VOID';

create table bill_schedule (
    bill_group text collate "C" primary key,
    from_day   date not null,
    months     integer check (months between 1 and 12),
    weeks      integer check (weeks between 1 and 52),
    check ((months is null) <> (weeks is null))
);
