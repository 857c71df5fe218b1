-- One locked row rather than a sequence: revisions must commit in order, and without gaps.
create table calendar (
  only_row boolean primary key default true check (only_row),
  revision bigint not null
);
insert into calendar (revision) values (0);

create table bill_cycle (
  id          uuid primary key,
  from_day    date        not null,
  to_day      date        not null check (to_day >= from_day),
  state       text        not null check (state in ('LOCKING', 'LOCKED', 'VOID')),
  revision    bigint      not null,
  recorded_at timestamptz not null,
  recorded_by text        not null,
  locked_at   timestamptz,
  voided_at   timestamptz,
  voided_by   text,
  void_reason text,
  constraint bill_cycles_do_not_overlap exclude using gist (daterange(from_day, to_day, '[]') with &&)
    where (state <> 'VOID')
);
create index bill_cycle_by_from on bill_cycle (from_day, id);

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
