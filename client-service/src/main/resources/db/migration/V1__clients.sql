create extension if not exists btree_gist;

-- Keys are collated "C", so that lists and cursors sort alike on every server.
create table client (
  id               text collate "C" primary key,
  name             text   not null,
  email            text,
  -- Case is folded by the service, whatever the database's locale.
  email_key        text constraint client_email_taken unique,
  search_text      text   not null,
  currency         text   not null,
  services         text   not null, -- JSON
  profile_revision bigint not null,
  version          bigint not null
) with (fillfactor = 80);

create table discount (
  client_id text collate "C" not null references client,
  service   text collate "C" not null,
  type      text collate "C" not null,
  from_day  date not null,
  to_day    date check (to_day >= from_day),
  id        uuid not null,
  percent   numeric(7, 4) check (percent > 0 and percent <= 100),
  amount    numeric(16, 4) check (amount > 0),
  currency  text,
  order_id  uuid not null,
  primary key (client_id, service, type, from_day),
  check ((percent is null) <> (amount is null) and (amount is null) = (currency is null)),
  -- No id or code holds a slash. The 64-bit hash about halves the cost of an insert. Two tracks with the same hash
    -- could have a good discount refused, but never an overlap admitted.
  constraint discounts_do_not_overlap exclude using gist (
    hashtextextended(client_id || '/' || service || '/' || type, 0) with =,
    daterange(from_day, to_day, '[]') with &&)
);

-- The ledger: every verdict, refusals of unknown clients too. Its key is the guard against a second verdict.
create table decision (
  submission_id uuid constraint one_verdict_a_submission primary key,
  order_id      uuid        not null,
  submission    integer     not null,
  client_id     text        not null,
  violations    text        not null, -- JSON
  decided_at    timestamptz not null
);

create table fence (
  only_row boolean primary key default true check (only_row),
  revision bigint not null
);
insert into fence (revision) values (0);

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
