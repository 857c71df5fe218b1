-- The console's sessions whose users have signed out. A row goes once its session would have expired anyway.
create table ended_session (
    id         uuid primary key,
    ended_by   text        not null, -- the subject of the user's token
    expires_at timestamptz not null
);
create index ended_session_by_user on ended_session (ended_by);
