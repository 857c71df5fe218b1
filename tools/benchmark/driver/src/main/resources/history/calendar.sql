-- 30 large bill groups, and one for every twentieth client alone. Each has 24 monthly cycles from a day of its own in
-- December 2024, so all of them cover January 2025 to November 2026, and none reaches 2027.
create temporary view members as
select n, case when n % 20 = 19 then 'OWN-' || n else 'LARGE-' || n % 30 end as bill_group
from generate_series(0, :clients - 1) n;

create temporary view cycles as
select md5(bill_group || ' ' || month)::uuid                         as id,
       bill_group,
       (first_day + month * interval '1 month')::date                as from_day,
       (first_day + (month + 1) * interval '1 month')::date - 1      as to_day,
       row_number() over (order by month, bill_group)                as revision
from (select bill_group, date '2024-12-01' + min(n) % 28 as first_day from members group by bill_group) groups,
     generate_series(0, 23) month;
