-- The least that remembers a charge: its line, once for each id, and what each discount took off.
create table plain_line (
    number    bigint generated always as identity primary key,
    client_id text collate "C" not null,
    id        text collate "C" not null,
    service   text collate "C" not null,
    from_day  date    not null,
    to_day    date    not null,
    currency  text collate "C" not null,
    amount    numeric not null,
    discount  numeric not null,
    unique (client_id, id)
);
create table plain_part (
    line        bigint  not null,
    discount_id uuid    not null,
    type        text collate "C" not null,
    amount      numeric not null,
    primary key (line, discount_id)
);
