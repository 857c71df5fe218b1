-- Run by psql when the data folder is new. Each service can connect to its own database alone.

-- The details of an error quote the row, and so a client's personal data.
alter system set log_error_verbosity = terse;

\getenv password CLIENTS_PASSWORD
create role clients login password :'password';
create database clients owner clients;
revoke connect on database clients from public;

\getenv password BILLING_PASSWORD
create role billing login password :'password';
create database billing owner billing;
revoke connect on database billing from public;

\getenv password ORDERS_PASSWORD
create role orders login password :'password';
create database orders owner orders;
revoke connect on database orders from public;

\getenv password NOTIFICATIONS_PASSWORD
create role notifications login password :'password';
create database notifications owner notifications;
revoke connect on database notifications from public;
