-- Gives the same sums as before. Most lines have one part, and are summed without being taken apart.
create or replace function sum_charge_lines() returns trigger language plpgsql as $$
begin
    insert into charge_total
    with alike as materialized (
        select batch, cycle_id, from_day, service, kind, currency,
            case when cardinality(part_types) = 1 then part_types[1] end as only_type,
            count(*) as lines, sum(amount) as amount, sum(discount) as discount
        from new_rows group by 1, 2, 3, 4, 5, 6, 7)
    select batch, cycle_id, from_day, service, kind, currency, type, sum(lines), sum(amount), sum(discount), sum(parts)
    from (
        select batch, cycle_id, from_day, service, kind, currency, null, lines, amount, discount, discount from alike
        union all
        select batch, cycle_id, from_day, service, kind, currency, only_type, lines, amount, discount, discount
        from alike where only_type is not null
        union all
        select batch, cycle_id, from_day, service, kind, currency, type, 1, amount, discount, parts
        from new_rows, lateral (
            select type, sum(part) as parts from unnest(part_types, part_amounts) each_part (type, part) group by type) of_type
        where cardinality(part_types) > 1
    ) sums (batch, cycle_id, from_day, service, kind, currency, type, lines, amount, discount, parts)
    group by batch, cycle_id, from_day, service, kind, currency, type;
    return null;
end $$;
