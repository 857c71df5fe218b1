/** Panache repositories, and transactions with a timeout. */
package dev.discountdesk.notification.persistence;
