-- This reads the whole history, so it runs apart from the migration that adds the triggers, and locks out no order.
insert into former_client
select distinct client_in(entry.detail), entry.order_id
from (select distinct order_id from order_history where event = 'EDITED') edited
    join discount_order on discount_order.id = edited.order_id
    join order_history entry on entry.order_id = edited.order_id
where client_in(entry.detail) <> discount_order.client_id
on conflict do nothing;
