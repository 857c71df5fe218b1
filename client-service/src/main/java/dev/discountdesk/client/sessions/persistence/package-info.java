/** Stores the versions of the discount sessions, and reads the latest for snapshots and for its guard. */
package dev.discountdesk.client.sessions.persistence;
