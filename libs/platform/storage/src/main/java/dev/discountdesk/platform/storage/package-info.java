/** Transactions with their timeouts, and set-based SQL on the Panache session. */
package dev.discountdesk.platform.storage;
