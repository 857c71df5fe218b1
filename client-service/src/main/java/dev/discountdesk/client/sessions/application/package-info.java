/** Reads and replaces the discount sessions. */
package dev.discountdesk.client.sessions.application;
