insert into decision (submission_id, order_id, submission, client_id, violations, decided_at)
select submission_id, order_id, 1, client_id, '[]', at
from past;

update fence set revision = 24;
