-- Ids are version 7 UUIDs, so their order is the order of creation.
create table discount_order (
  id            uuid primary key,
  client_id     text collate "C" not null,
  reference     text collate "C",
  reason        text,
  items         text        not null, -- JSON
  item_count    integer     not null,
  state         text        not null check (state in ('DRAFT', 'VALIDATED', 'INVALID')),
  submission    integer     not null,
  submission_id uuid,
  submitted_at  timestamptz,
  decided_at    timestamptz,
  violations    text        not null, -- JSON
  revision      integer     not null,
  created_at    timestamptz not null,
  import_id     uuid,
  check ((state = 'DRAFT') = (decided_at is null))
);
create index discount_order_by_client on discount_order (client_id, id);
create index discount_order_by_reference on discount_order (reference, id) where reference is not null;
create index discount_order_by_import on discount_order (import_id, id) where import_id is not null;
-- Most orders are VALIDATED, and the primary key finds those soon enough.
create index discount_order_by_state on discount_order (state, id) where state <> 'VALIDATED';

create table order_history (
  order_id   uuid        not null,
  revision   integer     not null,
  event      text        not null,
  at         timestamptz not null,
  by         text        not null,
  submission integer     not null,
  detail     text        not null, -- JSON: the content or the violations of that moment
  primary key (order_id, revision)
);

-- Submissions that have gone to the outbox and have no verdict yet.
create table pending_submission (
  submission_id uuid primary key,
  order_id      uuid        not null,
  import_id     uuid,
  item_count    integer     not null,
  traceparent   text,
  dispatched_at timestamptz not null,
  repeats       integer     not null default 0,
  due_at        timestamptz not null
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000, vacuum_truncate = false);
create index pending_submission_by_age on pending_submission (dispatched_at, order_id);

-- Kept for good, and also after the order is discarded.
create table idempotency_key (
  caller      text collate "C" not null,
  key         text collate "C" not null,
  fingerprint text not null,
  resource_id uuid not null,
  primary key (caller, key)
);

-- Events that Kafka does not have yet. The relay deletes what it has sent.
create table outbox (
  id          bigint generated always as identity primary key,
  topic       text        not null,
  key         text        not null,
  event_id    uuid        not null,
  type        text        not null,
  occurred_at timestamptz not null,
  data        text        not null,
  traceparent text
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000, vacuum_truncate = false);
