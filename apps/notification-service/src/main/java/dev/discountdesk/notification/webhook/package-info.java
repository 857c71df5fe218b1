/** Posts events to the configured URLs, signed as Standard Webhooks says. */
package dev.discountdesk.notification.webhook;
