/** Records charges, and reads lines, totals and credits. */
package dev.discountdesk.billing.charges.application;
