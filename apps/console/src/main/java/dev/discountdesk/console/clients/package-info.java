/** A client's page, its form, and its move to another bill group. */
package dev.discountdesk.console.clients;
