-- Due deliveries are taken in the order of how often they have failed.
create index delivery_due_by_attempts on delivery (destination, attempts, due_at) where due_at is not null;
drop index delivery_due;
