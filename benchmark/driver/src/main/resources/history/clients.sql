insert into client (id, name, search_text, currency, services, profile_revision, version)
select 'C' || n, 'Client ' || n, format(E'c%s\nclient %s\n', n, n), 'EUR',
       '[{"code":"INTERNET","enabled":true},{"code":"MOBILE","enabled":true},{"code":"TV","enabled":true}]', 1, 1
from generate_series(100000, 100000 + :clients - 1) n;

insert into discount (id, client_id, service, type, percent, from_day, to_day, order_id)
select gen_random_uuid(), client_id, service, type, 10, from_day, to_day, order_id
from past;
