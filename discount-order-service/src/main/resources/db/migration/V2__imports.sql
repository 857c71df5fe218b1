create table order_import (
  id              uuid primary key,
  orders          integer not null,
  skipped         integer not null,
  ignored_columns text    not null, -- JSON
  traceparent     text
);

-- An import's orders in file order, a few hundred to a row. A batch goes to the topic as one, when its turn comes.
create table import_batch (
  position    bigint generated always as identity primary key,
  import_id   uuid    not null references order_import,
  order_ids   uuid[]  not null,
  lines       text    not null, -- JSON: for each order, the lines of the file that its items came from
  item_count  integer not null,
  is_released boolean not null default false
);
create index import_batch_by_import on import_batch (import_id, position);
create index import_batch_in_line on import_batch (position) where not is_released;

-- Lets an import be counted without a look at its VALIDATED orders. An edited order has no submitted_at.
create index discount_order_refused_by_import on discount_order (import_id)
  where import_id is not null and (state = 'INVALID' or submitted_at is null);
