/** The table of ended sessions. */
package dev.discountdesk.client.sessions.persistence;
