insert into client (id, name, search_text, currency, services, profile_revision, version)
select id, name, lower(id || E'\n' || name || E'\n'), 'EUR',
       '[{"code":"INTERNET","enabled":true},{"code":"MOBILE","enabled":true}]', 1, 1
from generate_series(:first, :last) n,
     lateral (select 'C' || 10000000 + n as id,
                     (array ['Anna', 'Jonas', 'Maria', 'Piotr', 'Sofia', 'Lucas', 'Elena'])[n % 7 + 1] || ' '
                         || initcap(translate(left(md5(n::text), 10), '0123456789', 'ilmnorstuk')) as name) client;
