/** A client's page, its form and its bills. */
package dev.discountdesk.console.clients;
