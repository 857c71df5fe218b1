/** Reads the public topics. A batch is acknowledged once its deliveries are stored. */
package dev.discountdesk.notification.messaging;
