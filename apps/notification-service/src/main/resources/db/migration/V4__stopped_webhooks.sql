-- Its receiver has answered 410. Events are still stored for it, and wait until an operator resumes it.
alter table destination add column is_stopped boolean not null default false;
