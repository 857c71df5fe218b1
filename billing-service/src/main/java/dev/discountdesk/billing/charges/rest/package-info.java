/** Recorded charges over HTTP: recording them, and their lines, totals and credits. */
package dev.discountdesk.billing.charges.rest;
