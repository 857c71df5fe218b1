-- One more line for each client in January, with a part of a discount that has ended since.
with next as materialized (select nextval('charge_batch') as batch)
insert into charge_line (batch, position, client_id, id, cycle_id, service, kind, from_day, to_day, currency, amount,
                         discount, part_discounts, part_types, part_amounts, recorded_at, recorded_by)
select batch, n, 'C' || 10000000 + n, 'INV-' || batch || '-' || n, ':cycle', 'INTERNET', 'RECURRING', '2027-01-01',
       '2027-01-31', 'EUR', 40.00, 4.00, array[gen_random_uuid()], '{LOYALTY}', '{4.00}', now(), 'anonymous'
from next, generate_series(0, :clients - 1) n;
