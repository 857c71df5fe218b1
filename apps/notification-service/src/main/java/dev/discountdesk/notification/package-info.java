/**
 * Tells partners of events by webhook, and of verdicts by mail. It knows the rest of the product as any outside
 * consumer would: by the public topics and the public API.
 */
package dev.discountdesk.notification;
