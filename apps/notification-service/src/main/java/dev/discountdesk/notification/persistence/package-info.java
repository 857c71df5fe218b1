/** The Panache repositories of deliveries and destinations. */
package dev.discountdesk.notification.persistence;
