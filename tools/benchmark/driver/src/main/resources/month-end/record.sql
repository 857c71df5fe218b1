set enable_seqscan = off;
with priced as (
    select client_id, id as discount_id, type, coalesce(amount, round(40 * percent / 100, 2)) as part
    from discount
    where client_id = any (':clients') and service = 'INTERNET'
      and from_day <= ':to' and (to_day is null or to_day >= ':from')),
line as (
    insert into plain_line (client_id, id, service, from_day, to_day, currency, amount, discount)
    select client_id, ':invoices-:from-' || client_id, 'INTERNET', ':from', ':to', 'EUR', 40.00, sum(part)
    from priced group by client_id
    returning *),
part as (
    insert into plain_part select number, discount_id, type, part from line join priced using (client_id))
select * from line;
