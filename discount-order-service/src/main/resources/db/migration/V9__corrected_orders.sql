-- The refused submission that a result file has replaced with another order.
alter table discount_order add column corrected_submission integer;
