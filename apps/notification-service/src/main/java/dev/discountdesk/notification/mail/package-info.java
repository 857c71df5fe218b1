/** Asks the order service who wants a confirmation, and mails it. */
package dev.discountdesk.notification.mail;
