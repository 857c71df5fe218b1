insert into decision (submission_id, order_id, submission, client_id, violations, decided_at, format)
select submission_id, order_id, 1, client_id, '[]', at, 3
from past;

-- The rows of the cycles that billing-service has.
insert into fence_cycle (id, bill_group, from_day, to_day, revision, lifted)
select id, bill_group, from_day, to_day, revision, false
from cycles;
