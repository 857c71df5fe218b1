-- Empties the database, but for Flyway's record of the first migration, which is then applied by hand.
create schema first_release;
alter table flyway_schema_history set schema first_release;
drop schema public cascade;
alter schema first_release rename to public;
delete from flyway_schema_history where version <> '1';
