-- Removes what the last trial stored. Ids rise with time, and those of the history are from January 2025.
do $$
declare
    later constant uuid := '01950000-0000-0000-0000-000000000000';
begin
    if to_regclass('discount_order') is not null then
        delete from order_history where order_id > later;
        delete from discount_order where id > later;
        delete from import_batch;
        delete from order_import;
    end if;
    if to_regclass('discount') is not null then
        delete from decision where submission_id > later;
        delete from discount where from_day >= '2027-02-01';
    end if;
end
$$;
