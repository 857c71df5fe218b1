-- A search finds O'Brien as OBrien. SearchText adds this line to a client that is written.
update client set search_text = search_text || e'\n' || regexp_replace(split_part(search_text, e'\n', 2), '[.''‘’`´]', '', 'g')
where name ~ '[.''‘’`´]';
