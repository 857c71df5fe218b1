insert into client (id, name, search_text, bill_group, currency, services, profile_revision, version)
select 'C' || 100000 + n, 'Client ' || n, format(E'c%s\nclient %s\n', 100000 + n, n), bill_group, 'EUR',
       '[{"code":"INTERNET","enabled":true},{"code":"MOBILE","enabled":true},{"code":"TV","enabled":true}]', 1, 1
from members;

insert into discount (id, client_id, service, type, percent, from_day, to_day, order_id)
select gen_random_uuid(), client_id, service, type, 10, from_day, to_day, order_id
from past;
