insert into discount_order (id, client_id, reference, items, item_count, state, submission, submission_id,
                            submitted_at, decided_at, violations, revision, created_at)
select order_id, client_id, reference, items, 1, 'VALIDATED', 1, submission_id, at, at, '[]', 3, at
from past;

with orders as materialized (
    select id, created_at,
           format('{"content":{"clientId":"%s","reference":"%s","items":%s}}', client_id, reference, items) as content
    from discount_order)
insert into order_history (order_id, revision, event, at, by, submission, detail)
select id, entry.revision, event, created_at, by, entry.submission, detail
from orders,
     lateral (values (1, 'CREATED', 'anonymous', 0, content),
                     (2, 'SUBMITTED', 'anonymous', 1, content),
                     (3, 'VALIDATED', 'validation-service', 1, '{"violations":[]}'))
         entry (revision, event, by, submission, detail);
