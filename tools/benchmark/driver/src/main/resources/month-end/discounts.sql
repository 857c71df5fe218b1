-- Each client has a discount in each month from February to June 2027. Two thirds are 10 percent, the others 5.00.
insert into discount (id, client_id, service, type, percent, amount, currency, from_day, to_day, order_id)
select gen_random_uuid(), 'C' || 10000000 + n, 'INTERNET', 'LOYALTY',
       case when n % 3 > 0 then 10 end, case when n % 3 = 0 then 5 end, case when n % 3 = 0 then 'EUR' end,
       month, month + interval '1 month' - interval '1 day', gen_random_uuid()
from generate_series(:first, :last) n, generate_series(timestamp '2027-02-01', '2027-06-01', '1 month') month;
