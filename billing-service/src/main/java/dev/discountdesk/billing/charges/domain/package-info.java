/** Recorded charges: lines that never change, the refunds that correct them, and what they have used of each discount. */
package dev.discountdesk.billing.charges.domain;
