alter table discount_order add column withdrawn boolean not null default false;
create index discount_order_withdrawn on discount_order (id) where withdrawn;

-- The previous version knows no withdrawals, and must not submit such an order during a rollout.
alter table discount_order add constraint a_withdrawn_order_is_never_submitted
    check (not withdrawn or state = 'INVALID' or submitted_at is null) not valid;

-- The first day that a reversal was asked to undo. Its items may all start later.
alter table discount_order add column undoes_from date;

-- The orders that an order builds on: the one that it reverses, and those whose days it ended or moved.
-- It reads the JSON as text, so that a damaged value fails no write.
create function earlier_orders(ended text, reverses uuid) returns uuid[]
language sql immutable parallel safe
return array(
    select found[1]::uuid from regexp_matches(ended, '"orderId":"([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})"', 'g') found
    union select reverses where reverses is not null
    order by 1);

create index discount_order_by_earlier_order on discount_order using gin (earlier_orders(ended, reverses))
    with (fastupdate = off) where ended is not null or reverses is not null;

-- One request that approved an import, and those of its submissions that ask for a mail.
create table import_approval (
    id         uuid primary key,
    import_id  uuid        not null,
    open_until timestamptz not null -- until then it may submit further orders
);

create table approved_submission (
    order_id    uuid    not null,
    submission  integer not null,
    approval_id uuid    not null,
    primary key (order_id, submission)
);
create index approved_submission_by_approval on approved_submission (approval_id);
