-- The stored history: validated orders of one item each, dealt out to the clients in turn. A client's first twelve
-- lie in January 2027, one on each track, and every further twelve a month earlier. Workload relies on that.
create temporary view past as
select (lpad(to_hex(1735689600000 + n), 12, '0') || '7' || left(md5('order' || n), 19))::uuid      as order_id,
       (lpad(to_hex(1735689600000 + n), 12, '0') || '7' || left(md5('submission' || n), 19))::uuid as submission_id,
       'PAST-' || n                                                             as reference,
       timestamptz '2025-01-01 00:00Z' + n * interval '1 ms'                    as at,
       client_id, service, type, from_day, from_day + 27                        as to_day,
       format('[{"action":"ADD","service":"%s","type":"%s","percent":"10","from":"%s","to":"%s"}]',
              service, type, from_day, from_day + 27)                           as items
from generate_series(0::bigint, :orders - 1) n,
     lateral (select 'C' || 100000 + n * 7919 % :clients                                     as client_id,
                     (array ['INTERNET', 'MOBILE', 'TV'])[n / :clients % 3 + 1]              as service,
                     (array ['LOYALTY', 'WELCOME', 'BUNDLE', 'GOODWILL'])[n / :clients % 12 / 3 + 1] as type,
                     (date '2027-01-01' - n / :clients / 12 * interval '1 month')::date      as from_day) slot;
