/** The public API as the console calls it: REST clients, and records of the fields that the pages read. */
package dev.discountdesk.console.api;
