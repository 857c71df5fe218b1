-- A client's services, with their names, can take hundreds of kilobytes, and an order asks about one of them. So a long
-- list also has this digest, {"TV": true}, which says whether each is enabled. It is null for a short list.
alter table client add column service_states jsonb;

create function states_of(services text) returns jsonb language plpgsql immutable as $$
begin
    return (select jsonb_object_agg(code, enabled)
        from json_to_recordset(services::json) service (code text, enabled boolean));
exception when data_exception then
    return null; -- A damaged list fails the reads of its own client, and not the upgrade.
end $$;

create function keep_service_states() returns trigger language plpgsql as $$
begin
    new.service_states := case when octet_length(new.services) > 2000 then states_of(new.services) end;
    return new;
end $$;
create trigger keep_service_states before insert or update of services on client for each row
    when (octet_length(new.services) > 2000 or new.service_states is not null)
    execute function keep_service_states();

update client set service_states = states_of(services) where octet_length(services) > 2000;
