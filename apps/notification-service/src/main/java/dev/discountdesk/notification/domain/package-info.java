/** Deliveries and their destinations, and what a mail says of an order. Orders are known only as the public API shows them. */
package dev.discountdesk.notification.domain;
