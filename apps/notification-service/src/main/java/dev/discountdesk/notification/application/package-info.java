/** Stores deliveries, sends those that are due, and records how each attempt ended. */
package dev.discountdesk.notification.application;
