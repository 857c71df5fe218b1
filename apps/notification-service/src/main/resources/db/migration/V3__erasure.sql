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

-- The lane of a verdict's webhook is its topic and its client.
create index delivery_of_verdict on delivery (lane, id) where starts_with(lane, 'discount-orders.verdicts/');

create function guard_webhook() returns trigger language plpgsql as $$
begin
    if exists (select from erased_client where id = split_part(new.lane, '/', 2)) then
        new.body := scrubbed_event(new.body);
    end if;
    return new;
end $$;
create trigger keep_erased_text_out before insert on delivery for each row
    when (starts_with(new.lane, 'discount-orders.verdicts/')) execute function guard_webhook();

-- The clients whose orders asked for a mail. The summary of an import can have many.
create table mail_client (
    client_id   text collate "C" not null,
    delivery_id bigint not null references delivery on delete cascade,
    primary key (client_id, delivery_id)
);
create index mail_client_by_delivery on mail_client (delivery_id);

-- False for what version 1.1 stores, which has no rows in mail_client.
alter table delivery add column knows_clients boolean not null default false;
create index mail_without_clients on delivery (id) where recipient is not null and not knows_clients;

create procedure delete_mails(ids bigint[]) language plpgsql as $$
declare
    lanes text[];
begin
    with deleted as (delete from delivery where id = any(ids) returning lane)
    select array_agg(distinct lane) into lanes from deleted;
    update delivery set state = 'PENDING', due_at = now()
    where state || '' = 'QUEUED' and id = any(array(
        select (select min(id) from delivery where destination = 'mail' and lane = each_lane and finished_at is null)
        from unnest(lanes) each_lane));
end $$;

-- Deletes some of the mails that no other client's order asked for. Gives whether there may be more.
create function scrub_mails(client text) returns boolean language plpgsql as $$
declare
    ids      bigint[] := array(select delivery_id from mail_client where client_id = client limit 200);
    unwanted bigint[];
begin
    delete from mail_client where client_id = client and delivery_id = any(ids);
    unwanted := array(select mail from unnest(ids) mail where (
        select true from mail_client
        where delivery_id = mail and (select true from erased_client where id = client_id) is null limit 1) is null);
    call delete_mails(unwanted);
    return cardinality(ids) > 0;
end $$;

-- The same for the mails of version 1.1. A finished one whose body names no client may be anybody's, and loses its address.
create function scrub_mails_without_clients(client text) returns boolean language plpgsql as $$
declare
    ids bigint[] := array(select id from delivery where recipient is not null and not knows_clients
        and strpos(body, '"clientId":"' || client || '"') > 0 limit 200);
begin
    call delete_mails(ids);
    update delivery set recipient = null, last_error = null, state = replace(state, 'REFUSED', 'DROPPED')
    where id = any(array(select id from delivery where recipient is not null and not knows_clients
        and state || '' in ('DELIVERED', 'REFUSED', 'DROPPED') and strpos(body, '"clientId":"') = 0 limit 1000));
    return found or cardinality(ids) > 0;
end $$;

-- Scrubs some mails, or else the webhooks after the given one. Gives where to go on, or null at the end.
create function scrub_client(client text, after text) returns text language plpgsql set lock_timeout = '200ms' as $$
declare
    start bigint := coalesce(after, '0');
    ids   bigint[];
begin
    if start = 0 and (scrub_mails(client) or scrub_mails_without_clients(client)) then
        return start;
    end if;
    ids := array(select id from delivery
        where starts_with(lane, 'discount-orders.verdicts/') and lane = 'discount-orders.verdicts/' || client and id > start
        order by id limit 100);
    update delivery set body = scrubbed_event(body) where id = any(ids) and body <> scrubbed_event(body);
    return ids[cardinality(ids)];
end $$;
