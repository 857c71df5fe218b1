-- The clients that client-service has erased. The triggers below keep their text out of new rows, whichever release
-- writes, and scrub_client removes it from the older ones.
create table erased_client (
    id            text collate "C" primary key,
    guarded_since timestamptz, -- every transaction that began after this sees the row
    is_scrubbed   boolean not null default false
);
create index erased_client_to_scrub on erased_client (id) where not is_scrubbed;

create index credit_cancellation_by_client on credit_cancellation (client_id);

-- It runs once for a batch, which costs a month's lines far less than a trigger on each.
create function guard_lines() returns trigger language plpgsql as $$
declare
    line record;
begin
    for line in select batch, position from new_rows
        where reference is not null and (select true from erased_client where id = new_rows.client_id)
    loop
        update charge_line set reference = null where batch = line.batch and position = line.position;
    end loop;
    return null;
end $$;
create trigger keep_erased_text_out after insert on charge_line referencing new table as new_rows
    execute function guard_lines();

create function guard_cancellation() returns trigger language plpgsql as $$
begin
    if exists (select from erased_client where id = new.client_id) then
        new.reason := 'Erased';
    end if;
    return new;
end $$;
create trigger keep_erased_text_out before insert on credit_cancellation for each row
    execute function guard_cancellation();

-- Scrubs the next lines after 'batch/position', and gives the last, or null at the end. It gives way to a lock before
-- a deadlock could cost a biller its transaction.
create function scrub_client(client text, after text) returns text language plpgsql set lock_timeout = '200ms' as $$
declare
    start text := coalesce(after, '-1/-1');
    line  record;
    last  text;
begin
    for line in select batch, position, reference from charge_line
        where client_id = client and (batch, position) > (split_part(start, '/', 1)::bigint, split_part(start, '/', 2)::integer)
        order by batch, position limit 2000
    loop
        if line.reference is not null then
            update charge_line set reference = null where batch = line.batch and position = line.position;
        end if;
        last := line.batch || '/' || line.position;
    end loop;
    if last is null then
        update credit_cancellation set reason = 'Erased' where client_id = client and reason <> 'Erased';
    end if;
    return last;
end $$;
