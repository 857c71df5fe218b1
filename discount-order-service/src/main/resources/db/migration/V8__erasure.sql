-- Running replicas lock these tables in several orders. Giving up before a deadlock is detected costs them no request.
do $$
begin
    set local lock_timeout = '100ms';
    for attempt in 1..1000 loop
        begin
            lock table outbox, order_history, discount_order, order_import in share row exclusive mode;
            return;
        exception when lock_not_available then
            perform pg_sleep(0.3);
        end;
    end loop;
    raise lock_not_available using message = 'The order tables stay locked. Start again when no import is being stored.';
end $$;

-- The clients that client-service has erased. The triggers below keep their text out of new rows, whichever release
-- writes, and scrub_client removes it from the older ones.
create table erased_client (
    id            text collate "C" primary key,
    guarded_since timestamptz, -- every transaction that began after this sees the row
    is_scrubbed   boolean not null default false
);
create index erased_client_to_scrub on erased_client (id) where not is_scrubbed;

-- JSON is edited as text, so that the rest stays as it was written, and a damaged value fails no write.
create function without_fields(document text, names text) returns text immutable
    return regexp_replace(
        regexp_replace(document, ',"(?:' || names || ')":"(?:[^"\\]|\\.)*"', '', 'g'),
        '"(?:' || names || ')":"(?:[^"\\]|\\.)*",?', '', 'g');

-- OrderDeclined must have a reason.
create function scrubbed_event(document text) returns text immutable
    return regexp_replace(without_fields(document, 'reference'), '"reason":"(?:[^"\\]|\\.)*"', '"reason":"Erased"', 'g');

create function scrubbed_detail(detail text) returns text immutable
    return without_fields(detail, 'reference|reason|confirmTo|declineReason|withdrawReason');

-- The client in a history entry's content, or null if it has no content.
create function client_in(detail text) returns text immutable
    return nullif(split_part(split_part(detail, '"clientId":"', 2), '"', 1), '');

create function with_detail(notices text, code text, detail text) returns text immutable
    return regexp_replace(notices, '("code":"' || code || '","detail":)"(?:[^"\\]|\\.)*"', '\1"' || detail || '"', 'g');

-- These two notices quote a cell of any column, which may be anybody's.
create function scrubbed_notices(notices text) returns text immutable
    return with_detail(with_detail(notices, 'IGNORED_COLUMN', 'This column is not imported.'),
        'ENCODING_ASSUMED', 'The encoding was guessed. Pass encoding=NAME if letters came out wrong.');

create procedure scrub_import(import uuid) language plpgsql as $$
begin
    update order_import set notices = scrubbed_notices(notices)
    where id = import and notices <> scrubbed_notices(notices);
end $$;

-- A skipped row makes no order, so nothing tells whose it was.
create index order_import_with_skipped_rows on order_import (id) where skipped > 0;

-- An edit can give an order another client, and its history still holds what was written for the one before.
create table former_client (
    client_id text collate "C" not null,
    order_id  uuid not null,
    primary key (client_id, order_id)
);

create function note_former_client() returns trigger language plpgsql as $$
begin
    insert into former_client values (old.client_id, old.id) on conflict do nothing;
    return null;
end $$;
create trigger note_former_client after update of client_id on discount_order
    for each row when (old.client_id <> new.client_id) execute function note_former_client();

create function guard_order() returns trigger language plpgsql as $$
begin
    if exists (select from erased_client where id = new.client_id) then
        new.reference := null;
        new.reason := null;
        new.confirm_to := null;
        new.decline_reason := null;
        call scrub_import(new.import_id);
    end if;
    return new;
end $$;
create trigger keep_erased_text_out
    before insert or update of client_id, reference, reason, confirm_to, decline_reason on discount_order for each row
    when (num_nonnulls(new.reference, new.reason, new.confirm_to, new.decline_reason, new.import_id) > 0)
    execute function guard_order();

create function guard_history() returns trigger language plpgsql as $$
declare
    client text := client_in(new.detail);
begin
    if client is null then
        client := (select client_id from discount_order where id = new.order_id);
    end if;
    if exists (select from erased_client where id = client) then
        new.detail := scrubbed_detail(new.detail);
        new.confirm_to := null;
    end if;
    return new;
end $$;
create trigger keep_erased_text_out before insert on order_history for each row
    when (new.event <> 'VALIDATED' and new.event <> 'INVALIDATED') execute function guard_history();

create function guard_outbox() returns trigger language plpgsql as $$
begin
    if exists (select from erased_client where id = new.key) then
        new.data := scrubbed_event(new.data);
    end if;
    return new;
end $$;
create trigger keep_erased_text_out before insert on outbox for each row
    when (strpos(new.data, '"reference":"') > 0 or new.type = 'OrderDeclined') execute function guard_outbox();

create function guard_import() returns trigger language plpgsql as $$
begin
    if exists (select from erased_client) then
        new.notices := scrubbed_notices(new.notices);
    end if;
    return new;
end $$;
create trigger keep_erased_text_out before insert on order_import for each row
    when (new.skipped > 0) execute function guard_import();

-- Of an order that has another client now, it scrubs only the entries from the time when it was this client's.
create procedure scrub_order(client text, scrubbed uuid) language plpgsql as $$
declare
    is_current boolean;
    import     uuid;
begin
    select client_id = client, import_id into is_current, import from discount_order where id = scrubbed;
    update discount_order set reference = null, reason = null, confirm_to = null, decline_reason = null
    where id = scrubbed and client_id || '' = client and num_nonnulls(reference, reason, confirm_to, decline_reason) > 0;
    update order_history entry set detail = scrubbed_detail(detail), confirm_to = null
    where order_id = scrubbed and (confirm_to is not null or detail <> scrubbed_detail(detail))
        and (is_current or client = (
            select client_in(detail) from order_history
            where order_id = scrubbed and revision <= entry.revision and client_in(detail) is not null
            order by revision desc limit 1));
    call scrub_import(import);
end $$;

-- Scrubs the orders after the given one for a moment, and gives the last, or null at the end. It gives way to a lock
-- before a deadlock could cost an order its transaction.
create function scrub_client(client text, after text) returns text language plpgsql set lock_timeout = '200ms' as $$
declare
    start uuid := coalesce(after, '00000000-0000-0000-0000-000000000000');
    last  uuid;
begin
    foreach last in array array(
        (select id from discount_order where client_id = client and id > start order by client_id, id limit 500)
        union
        (select order_id from former_client where client_id = client and order_id > start order by 1 limit 500)
        order by 1 limit 500)
    loop
        call scrub_order(client, last);
        exit when clock_timestamp() > statement_timestamp() + interval '50ms';
    end loop;
    if last is null then
        update outbox set data = scrubbed_event(data) where key = client and data <> scrubbed_event(data);
        update order_import set notices = scrubbed_notices(notices)
        where skipped > 0 and notices <> scrubbed_notices(notices);
    end if;
    return last;
end $$;
