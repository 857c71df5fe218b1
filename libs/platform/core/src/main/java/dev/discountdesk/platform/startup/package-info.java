/**
 * Stops a bad rollout. A new replica passes its startup probe only once it has reached all that it depends on, and
 * from then on for good: an outage never takes a running replica out of service.
 */
package dev.discountdesk.platform.startup;
