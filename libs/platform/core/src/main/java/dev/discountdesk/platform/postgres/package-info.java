/** What every pool of PostgreSQL connections needs, with or without platform-storage. */
package dev.discountdesk.platform.postgres;
