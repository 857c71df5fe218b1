-- A row for each type that has maxClients in the policy in force. Triggers keep it true, whichever release writes.
create table campaign (
    type        text collate "C" primary key,
    max_clients integer not null,
    holders     integer not null -- the clients that have a discount of this type, past ones included
) with (fillfactor = 50);

-- Reads the whole table once. An index by type would spare that, but every insert would pay for it.
create function count_holders(types text[]) returns table (type text, holders integer)
    language sql stable set enable_seqscan = on as $$
    select type, count(*)::integer
    from (select distinct type, client_id from discount where cardinality(types) > 0 and type = any(types)) held
    group by type
$$;

create function list_campaigns() returns trigger language plpgsql as $$
declare
    types  text[];
    limits integer[];
begin
    select coalesce(array_agg(code), '{}'), coalesce(array_agg("maxClients"), '{}') into types, limits
    from json_to_recordset(new.policy::json -> 'types') listed (code text, "maxClients" integer)
    where "maxClients" is not null;

    delete from campaign where type <> all(types);
    insert into campaign
    select wanted.type, wanted.max_clients, coalesce(counted.holders, 0)
    from unnest(types, limits) wanted (type, max_clients)
        left join count_holders(array(select unnest(types) except select type from campaign)) counted using (type)
    on conflict (type) do update set max_clients = excluded.max_clients;
    return null;
end $$;
create trigger list_campaigns after insert on policy_version for each row execute function list_campaigns();

-- A client takes a place with its first discount of the type, and frees it when its last one is deleted.
create function count_places() returns trigger language plpgsql as $$
begin
    if not exists (select from campaign) then
        return null;
    elsif tg_op = 'UPDATE' then
        update campaign set holders = coalesce((select holders from count_holders(array[campaign.type])), 0);
        return null;
    end if;
    update campaign set holders = holders + case tg_op when 'INSERT' then clients else -clients end
    from (select type, count(*) clients
        from (select type, client_id, count(*) changed from changed_rows where type = any(array(select type from campaign))
            group by 1, 2) each_client
        where (select count(*) from discount where client_id = each_client.client_id and type = each_client.type)
            = case tg_op when 'INSERT' then changed else 0 end
        group by type) each_type
    where campaign.type = each_type.type;
    return null;
end $$;
create trigger take_places after insert on discount referencing new table as changed_rows
    execute function count_places();
create trigger free_places after delete on discount referencing old table as changed_rows
    execute function count_places();
create trigger recount_places after update of client_id, type on discount execute function count_places();

-- Locks the campaigns of these types, in one order. One that stays locked is given with null figures instead of failing
-- the transaction, so that only the orders that want it have to wait.
create function lock_campaigns(types text[]) returns table (type text, max_clients integer, holders integer)
    language plpgsql set lock_timeout = '500ms' as $$
declare
    is_waiting boolean := true;
begin
    for type in select c.type from campaign c where c.type = any(types) order by 1 loop
        max_clients := null;
        holders := null;
        begin
            if is_waiting then
                select c.max_clients, c.holders into max_clients, holders
                from campaign c where c.type = lock_campaigns.type for no key update;
            else
                select c.max_clients, c.holders into max_clients, holders
                from campaign c where c.type = lock_campaigns.type for no key update skip locked;
            end if;
        exception when lock_not_available then
            is_waiting := false;
        end;
        return next;
    end loop;
end $$;
