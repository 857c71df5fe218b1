/**
 * Carries client-service's erasures out in another service's database. A service takes part by configuring the channel
 * {@code erasures}, and by a migration with the table {@code erased_client}, the function {@code scrub_client}, and
 * triggers that keep the text out of later writes.
 */
package dev.discountdesk.platform.erasure;
