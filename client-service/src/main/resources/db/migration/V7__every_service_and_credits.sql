-- This comes first because a running replica locks client before the other tables too, so the two cannot deadlock.
alter table client add column format integer not null default 2; -- the newest that any of its discounts ever needed

alter table discount
    add column applies_to text, -- kinds of charge, joined by commas; null for the default
    add column continues  uuid, -- the discount whose days were moved here
    add column grant_id   uuid, -- of moved days: the discount that they were granted as
    add column grant_service text, -- of moved days: the service that they were granted on
    add column days_later bigint, -- of moved days: how far all their moves together have put them off
    drop constraint per_belongs_to_an_amount,
    -- Not validated, to spare a large table the scan: it allows all that the old one did.
    add constraint per_belongs_to_an_amount
        check (per is null or (per in ('MONTH', 'ONCE', 'UNTIL_USED') and amount is not null)) not valid;

create index credit_by_id on discount (id) where per in ('ONCE', 'UNTIL_USED');

-- A discount on every service ('*') shares no day with its type on any one service. This is a trigger because a second
-- exclusion constraint would have to index every stored discount in the upgrade, and every new one after it.
create function refuse_overlaps_with_every_service() returns trigger language plpgsql as $$
declare
    clash record;
begin
    -- This waits for any open transaction that has inserted a discount of the client, and makes later ones wait, because
    -- their foreign key shares the client's row. So of two inserts that race, the second sees the first.
    if exists (select from new_rows where service = '*') then
        perform from client where id = any(array(select client_id from new_rows where service = '*'))
            order by id for update;
        select named.client_id, named.type into clash
        from (select client_id, array_agg(distinct type) types from new_rows where service = '*' group by 1) touched,
            lateral (select * from discount where client_id = touched.client_id and type = any(touched.types)
                and service <> '*' offset 0) named,
            lateral (select to_day from discount where client_id = named.client_id and service = '*' and type = named.type
                and from_day <= coalesce(named.to_day, 'infinity') order by from_day desc limit 1) on_every
        where on_every.to_day is null or on_every.to_day >= named.from_day limit 1;
    end if;
    if not found then
        select added.client_id, added.type into clash
        from new_rows added,
            lateral (select to_day from discount where client_id = added.client_id and service = '*' and type = added.type
                and from_day <= coalesce(added.to_day, 'infinity') order by from_day desc limit 1) on_every
        where added.service <> '*' and (on_every.to_day is null or on_every.to_day >= added.from_day) limit 1;
    end if;
    if found then
        raise exclusion_violation using constraint = 'every_service_does_not_overlap', message = format(
            'every_service_does_not_overlap: %s of client %s is on every service and on one of them on the same day',
            clash.type, clash.client_id);
    end if;
    return null;
end $$;
create trigger refuse_overlaps_on_insert after insert on discount referencing new table as new_rows
    execute function refuse_overlaps_with_every_service();
create trigger refuse_overlaps_on_update after update on discount referencing new table as new_rows
    execute function refuse_overlaps_with_every_service();

-- A replica of 1.1.0 ignores what format 3 added. Left alone, it would oversell a campaign, overlook a discount on every
-- service, or store the rest of an ended discount without its kinds of charge. So the ledger takes no verdict of an
-- older format where such a thing is in use. The defaults are what 1.1.0 writes without knowing it.
alter table policy_version add column format integer not null default 2;
alter table decision add column format integer not null default 2; -- the newest that its validator knew

create function note_third_format() returns trigger language plpgsql as $$
begin
    update client set format = 3 where id = new.client_id and format < 3;
    return null;
end $$;
create trigger note_third_format after insert or update on discount for each row
    when (new.service = '*' or new.per = 'UNTIL_USED' or new.applies_to is not null or new.continues is not null)
    execute function note_third_format();

-- Both releases take lock_not_available to mean that this one client is stale, so its orders wait and the others go on.
create function refuse_older_format() returns trigger language plpgsql as $$
begin
    if not exists (select from new_rows where format < 3) then
        return null;
    end if;
    if (select format from policy_version order by number desc limit 1) >= 3
        or exists (select from client
            where id = any(array(select distinct client_id from new_rows where format < 3)) and format >= 3) then
        raise lock_not_available using message = 'These decisions need format 3. Finish the rollout.';
    end if;
    return null;
end $$;
create trigger refuse_older_format after insert on decision referencing new table as new_rows
    execute function refuse_older_format();
