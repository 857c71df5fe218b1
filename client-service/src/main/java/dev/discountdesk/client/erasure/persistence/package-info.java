/** The erasures, and the services that have yet to report each. */
package dev.discountdesk.client.erasure.persistence;
