alter table client add column erased boolean not null default false;

-- It has no foreign key, because a deleted client can be erased.
create table erasure (
    client_id    text collate "C" primary key,
    requested_at timestamptz not null,
    requested_by text        not null
);

-- The other services that hold clients' text.
create table erasing_service (
    name        text collate "C" primary key,
    is_optional boolean not null,
    seen_at     timestamptz
);
insert into erasing_service (name, is_optional)
values ('billing-service', false), ('discount-order-service', false), ('notification-service', true);

-- An optional service counts as deployed while it keeps calling. If it comes back later, it finds its tasks.
create view awaited_service as
select name from erasing_service where not is_optional or seen_at > now() - interval '3 days';

-- The erasures that a service has not reported yet.
create table erasure_task (
    service   text collate "C" not null,
    client_id text collate "C" not null,
    primary key (service, client_id)
);

-- Removes the text when a client is erased, and again from whatever an older release writes.
create function scrub_profile() returns trigger language plpgsql as $$
begin
    new.name := 'Erased';
    new.email := null;
    new.email_key := null;
    new.search_text := lower(new.id) || e'\nerased\n';
    new.services := regexp_replace(new.services, ',"name":"(?:[^"\\]|\\.)*"', '', 'g');
    return new;
end $$;
create trigger erase_profile before update of erased, name, email, email_key, search_text, services on client
    for each row when (new.erased) execute function scrub_profile();

-- An id stays erased, also if a client is created under it after a deletion or a restore.
create function erase_new_clients() returns trigger language plpgsql as $$
begin
    update client set erased = true, format = greatest(format, 3)
    where id = any(array(select id from new_rows where (select true from erasure where client_id = new_rows.id)));
    return null;
end $$;
create trigger erase_new_clients after insert on client referencing new table as new_rows
    execute function erase_new_clients();
