insert into bill_cycle (id, bill_group, from_day, to_day, state, revision, recorded_at, recorded_by, locked_at,
                        fence_confirmed)
select id, bill_group, from_day, to_day, 'LOCKED', revision, now(), 'anonymous', now(), true
from cycles;

update calendar set revision = (select max(revision) from bill_cycle);
