/** The tables of lines, of what they have used, and of their sums. */
package dev.discountdesk.billing.charges.persistence;
