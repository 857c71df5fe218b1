-- 20 types, of which 15 are campaigns. Workload's valid orders stay within these limits, and RETENTION is free to break
-- the combined one.
insert into policy_version (number, revision, stored_at, stored_by, format, policy)
select 1, md5('policy')::uuid, now(), 'anonymous', 3,
       json_build_object('unknownTypes', 'REFUSE', 'maxCombinedPercent', '97', 'types', json_agg(json_strip_nulls(
           json_build_object('code', code, 'maxClients', case when code like 'CAMPAIGN%' then 500 end,
                             'max', case when code <> 'RETENTION' then json
               '{"percent": "50", "amounts": [{"amount": "50.00", "currency": "EUR"}, {"amount": "50.00", "currency": "USD"}]}'
           end))))
from unnest(array ['LOYALTY', 'WELCOME', 'BUNDLE', 'GOODWILL', 'RETENTION']
                || array(select 'CAMPAIGN_' || n from generate_series(1, 15) n)) code;
